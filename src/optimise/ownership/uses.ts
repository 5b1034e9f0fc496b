// Decides what each use of an accumulator amounts to, by walking the code backwards and so knowing
// at each point which variables will be read again.
import { factsOf, isTrivial } from "../../ir/effects.js";
import type { Each, Lambda, Loop, Node, Reference } from "../../ir/nodes.js";
import { typeOf } from "../../ir/type-of.js";
import { ANY, FUNCTION, NEVER, overlaps, SEQ } from "../../ir/types.js";
import type { Label, Variable } from "../../ir/variables.js";
import { forEachDeclared, mentions, rewriteChildren, visit } from "../../ir/walk.js";
import { keptBy, readOperands } from "../reads.js";
import { type Families, type Family, isUpdate, subjectOf, type Update } from "./families.js";

/** What becomes of a value. */
export type Fate =
  | { readonly kind: "dropped" | "escapes" | "returned" }
  /** It goes into a variable of the family, or is the subject of one of its updates. */
  | { readonly kind: "stored" | "updated"; readonly family: Family };

export const ESCAPES: Fate = { kind: "escapes" };
const DROPPED: Fate = { kind: "dropped" };

/** A node whose value belongs to a family, or is about to. */
export interface Use {
  readonly node: Node;
  readonly family: Family;
  readonly fate: Fate;
  /** For a variable, or a closure over one: whether the same value will be used again. */
  readonly shared: boolean;
  /** For a call that is given such a closure: it keeps it only if its result is a lazy seq. */
  readonly ifLazy?: boolean;
}

type Live = ReadonlySet<Variable>;

export function findUses(body: Node, fate: Fate, families: Families): Use[] {
  const finder = new UseFinder(families);
  finder.before(body, new Set(), fate);
  return finder.uses;
}

function union(a: Live, b: Iterable<Variable>): Live {
  const more = [...b].filter((variable) => !a.has(variable));
  return more.length === 0 ? a : new Set([...a, ...more]);
}

function without(live: Live, variable: Variable): Live {
  return live.has(variable) ? new Set([...live].filter((other) => other !== variable)) : live;
}

class UseFinder {
  readonly uses: Use[] = [];
  readonly #loops = new Map<Label, { loop: Loop; live: Live }>();
  readonly #blocks = new Map<Label, { live: Live; fate: Fate }>();
  /** What a handler or finalizer may read, which is therefore live throughout its `try`. */
  #guarded: Live = new Set();

  constructor(private readonly families: Families) {}

  /** The variables that are live before `node`, given those that are live after it. */
  before(node: Node, after: Live, fate: Fate): Live {
    switch (node.kind) {
      case "reference":
        return this.#reference(node, after, fate, false);
      case "if": {
        const live = union(
          this.before(node.consequent, after, fate),
          this.before(node.alternate, after, fate),
        );
        // `(if (seq xs) …)` makes a view of xs, but nothing keeps it.
        const { test } = node;
        const isView = test.kind === "call" && factsOf(test)?.walks === "seq";
        return isView
          ? this.#children(test, live, test.operands)
          : this.before(test, live, DROPPED);
      }
      case "switch": {
        const arms = [...node.cases.map(({ body }) => body), node.otherwise];
        const live = arms.map((arm) => this.before(arm, after, fate)).reduce(union);
        return this.before(node.subject, live, DROPPED);
      }
      case "sequence":
        return node.steps.reduceRight(
          (live, { variable, value }) =>
            variable ? this.#store(variable, value, live) : this.before(value, live, DROPPED),
          this.before(node.result, after, fate),
        );
      case "assign": {
        const { target, value } = node;
        if (target.kind !== "reference" || !this.families.has(target.variable)) break;
        // Whoever takes the assignment's own value shares it with the variable.
        const family = this.families.get(target.variable);
        if (family && fate.kind !== "dropped")
          this.uses.push({ node, family, fate: ESCAPES, shared: true });
        this.#arrives(node, fate, undefined);
        return this.#store(target.variable, value, after);
      }
      case "loop": {
        this.#loops.set(node.label, {
          loop: node,
          live: union(after, this.#usedFromOutside(node)),
        });
        const live = this.before(node.body, after, fate);
        return node.bindings.reduceRight(
          (later, { variable, value }) => this.#store(variable, value, later),
          live,
        );
      }
      case "recur": {
        const target = this.#loops.get(node.label);
        // A variable is handed on only at the jump, so until then the other operands may read it.
        const inOrder = [...node.operands.entries()].sort(
          ([, a], [, b]) => Number(isTrivial(a)) - Number(isTrivial(b)),
        );
        return inOrder.reduceRight(
          (live, [index, operand]) =>
            this.before(operand, live, this.#fateIn(target?.loop.bindings[index]?.variable)),
          target?.live ?? after,
        );
      }
      case "each":
        this.#arrives(node, fate, undefined);
        return this.#each(node, after);
      case "block":
        if (node.label.escapes) break;
        this.#blocks.set(node.label, { live: after, fate });
        return this.before(node.body, after, fate);
      case "exit": {
        const block = this.#blocks.get(node.label);
        return this.before(node.value, block?.live ?? after, block?.fate ?? ESCAPES);
      }
      case "lambda":
        for (const variable of this.#usedFromOutside(node)) {
          const family = this.families.get(variable);
          if (family) this.uses.push({ node, family, fate: ESCAPES, shared: true });
        }
        this.#arrives(node, fate, undefined);
        return union(after, this.#usedFromOutside(node));
      default:
        if (isUpdate(node) && this.families.has(node)) return this.#update(node, after, fate);
    }
    this.#arrives(node, fate, undefined);
    const mayJump =
      node.kind === "try" ||
      node.kind === "block" ||
      node.kind === "logical" ||
      node.kind === "raw";
    return mayJump
      ? this.#unpredictable(node, after)
      : this.#children(node, after, readOperands(node));
  }

  /** Notes a value that comes into a family from outside it. */
  #arrives(node: Node, fate: Fate, own: Family | undefined): void {
    const throws = node.kind === "throw" || (node.kind === "call" && typeOf(node) === NEVER);
    if ("family" in fate && fate.family !== own && !throws) {
      this.uses.push({ node, family: fate.family, fate, shared: true });
    }
  }

  #fateIn(variable: Variable | undefined): Fate {
    const family = variable && this.families.get(variable);
    return family ? { kind: "stored", family } : ESCAPES;
  }

  #store(variable: Variable, value: Node, after: Live): Live {
    return this.before(value, without(after, variable), this.#fateIn(variable));
  }

  #reference(node: Reference, after: Live, fate: Fate, disturbed: boolean): Live {
    const { variable } = node;
    const family = this.families.get(variable);
    this.#arrives(node, fate, family);
    if (!family) return after;
    const shared = disturbed || after.has(variable) || this.#guarded.has(variable);
    const isForeign = "family" in fate && fate.family !== family;
    if (fate.kind !== "dropped")
      this.uses.push({ node, family, fate: isForeign ? ESCAPES : fate, shared });
    return union(after, [variable]);
  }

  /** Those among `read` are looked into only once all the children have been evaluated. */
  #children(node: Node, after: Live, read: readonly Node[]): Live {
    const children: Node[] = [];
    rewriteChildren(node, (child) => (children.push(child), child));
    // A method can keep the object that it is called on.
    if (node.kind === "call" && node.method && node.callee.kind === "member") {
      children.splice(0, 1, node.callee.object, node.callee.property);
    }
    const callback = this.#passingCallback(node);
    const captured = callback ? [...this.#usedFromOutside(callback)] : [];
    for (const family of new Set(
      captured.flatMap((variable) => this.families.get(variable) ?? []),
    )) {
      const isEager = !overlaps(typeOf(node), SEQ);
      if (!isEager) this.uses.push({ node, family, fate: ESCAPES, shared: true, ifLazy: true });
    }
    const isRead = (child: Node): child is Reference =>
      child.kind === "reference" && read.includes(child);
    const pending = [...captured, ...children.filter(isRead).map(({ variable }) => variable)];
    return children.reduceRight<Live>(
      (live, child) =>
        isRead(child) || child === callback ? live : this.before(child, live, ESCAPES),
      union(
        after,
        pending.filter((variable) => this.families.has(variable)),
      ),
    );
  }

  /** A closure that only reads the families, given to a function that only calls it. */
  #passingCallback(node: Node): Lambda | Reference | undefined {
    if (node.kind !== "call") return undefined;
    const { calls, returns = ANY } = factsOf(node) ?? {};
    const callback = calls === undefined ? undefined : node.operands[calls];
    if (overlaps(returns, FUNCTION)) return undefined;
    // As in `(remove seen xs)`, where the set itself is the function.
    if (callback?.kind !== "lambda") return callback?.kind === "reference" ? callback : undefined;
    if (callback.async || callback.generator) return undefined;
    const kept = keptBy(callback);
    return [...this.#usedFromOutside(callback)].some((variable) => kept.has(variable))
      ? undefined
      : callback;
  }

  #update(node: Update, after: Live, fate: Fate): Live {
    const family = this.families.get(node);
    if (!family) return after;
    this.#arrives(node, fate, family);
    const isForeign = "family" in fate && fate.family !== family;
    this.uses.push({ node, family, fate: isForeign ? ESCAPES : fate, shared: false });

    const subject = subjectOf(node);
    const updated: Fate = { kind: "updated", family };
    const isDirect = subject.kind === "reference" && this.families.has(subject.variable);
    const { length } = this.uses;
    const live = node.operands.reduceRight(
      (later, operand) => {
        if (operand !== subject) return this.before(operand, later, ESCAPES);
        return isDirect ? later : this.before(subject, later, updated);
      },
      isDirect ? union(after, [subject.variable]) : after,
    );
    if (!isDirect) return live;
    // The other operands are done by the time of the update, so they may read the old value.
    const disturbed = this.uses.slice(length).some((use) => use.family === family);
    return union(live, this.#reference(subject, after, updated, disturbed));
  }

  #each(node: Each, after: Live): Live {
    const { source, body } = node;
    const isRead =
      source.kind === "reference" &&
      this.families.has(source.variable) &&
      !this.#changes(body, source.variable);
    const throughout = union(after, [
      ...this.#usedFromOutside(node),
      ...(isRead ? [source.variable] : []),
    ]);
    const live = union(throughout, this.before(body, throughout, DROPPED));
    return isRead ? live : this.before(source, live, ESCAPES);
  }

  #changes(body: Node, variable: Variable): boolean {
    return variable.assigned && mentions(body, variable);
  }

  /** Control can leave any part of `node` for any other, so all that it uses counts as live. */
  #unpredictable(node: Node, after: Live): Live {
    const outer = this.#guarded;
    const live = union(after, this.#usedFromOutside(node));
    this.#guarded = union(outer, live);
    rewriteChildren(node, (child) => (this.before(child, live, ESCAPES), child));
    this.#guarded = outer;
    return live;
  }

  /** The family members that `node` uses and does not declare. A loop's first values are left out. */
  #usedFromOutside(root: Node): Set<Variable> {
    const used = new Set<Variable>();
    const declared = new Set<Variable>();
    forEachDeclared(root, (variable) => declared.add(variable));
    visit(root.kind === "loop" || root.kind === "each" ? root.body : root, (node) => {
      forEachDeclared(node, (variable) => declared.add(variable));
      if (
        node.kind === "reference" &&
        this.families.has(node.variable) &&
        !declared.has(node.variable)
      ) {
        used.add(node.variable);
      }
    });
    return used;
  }
}
