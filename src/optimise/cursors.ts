// Walks an array with `first` and `rest` by counting, without making a view at each step.
//
//   (loop [xs xs] (if (empty? xs) … (recur (rest xs))))
//   →  for (let index = 0; !isEmptyAt(xs, index); index++) { …; xs = restAt(xs); }
//
// A variable becomes a collection and an index. An array stays and its index moves; anything else
// is walked as it would have been. runtime/cursors.ts has the functions.
import * as build from "../ir/build.js";
import { factsOf } from "../ir/effects.js";
import type { Facts } from "../ir/facts.js";
import { helpers } from "../ir/helpers.js";
import type { Loop, Node, Recur, Sequence, Step } from "../ir/nodes.js";
import { type Local, temporary, type Variable } from "../ir/variables.js";
import { contains, mentions, refersTo, rewriteChildren, visit } from "../ir/walk.js";

interface Move {
  readonly walk: NonNullable<Facts["walks"]>;
  readonly subject: Node;
}

/** Returns whether it changed anything. */
export function useCursors(form: Step): boolean {
  let changed = false;
  visit(form.value, (loop) => {
    if (loop.kind !== "loop" || !contains(loop.body, (node) => stepIn(node) !== undefined)) return;
    const { length } = loop.bindings;
    [...loop.bindings].forEach((binding, position) => new Cursor(loop, binding, position).apply());
    changed ||= loop.bindings.length > length;
  });
  return changed;
}

function stepIn(node: Node): Move | undefined {
  if (node.kind !== "call" || node.operands.length !== 1) return undefined;
  const [walk, [subject]] = [factsOf(node)?.walks, node.operands];
  return walk && subject && subject.kind !== "spread" ? { walk, subject } : undefined;
}

class Cursor {
  /** The loop's variable and those bound to places further on, each with its index. */
  readonly #indices = new Map<Variable, Local>();
  /** Those of them that may be no further on than the loop's own. */
  readonly #unmoved = new Set<Variable>();
  /** Whether the loop's variable is always a seq, and never the collection that it started from. */
  #startsAsSeq = false;

  constructor(
    private readonly loop: Loop,
    private readonly binding: Loop["bindings"][number],
    private readonly position: number,
  ) {}

  apply(): void {
    const { loop, binding } = this;
    const { variable, value } = binding;
    if (variable.assigned || loop.bindings.some((later) => mentions(later.value, variable))) return;
    const index = temporary("index");
    this.#indices.set(variable, index);
    const successors = this.#findPlaces();
    const isSame = (node: Node) => refersTo(node, variable);
    if (!successors.some((node) => this.#isPlace(node) && !isSame(node))) return;

    const start = stepIn(value);
    this.#startsAsSeq = start?.walk === "seq" && successors.every((node) => this.#isPlace(node));
    const zero = () => build.literal(0, value.span);
    if (start && this.#startsAsSeq) {
      binding.value = build.callTo(helpers.seqAt, [start.subject, zero()], value.span);
    }
    loop.body = this.#rewrite(loop.body);
    loop.bindings.push({ variable: index, value: zero() });
  }

  /** Notes the variables that are bound to places, and returns what the loop goes on with. */
  #findPlaces(): Node[] {
    const successors: Node[] = [];
    visit(this.loop.body, (node) => {
      for (const { variable, value } of node.kind === "sequence" && !node.recursive
        ? node.steps
        : []) {
        if (variable && !variable.assigned && value.kind === "call" && this.#isPlace(value)) {
          this.#indices.set(variable, temporary("index"));
          if (this.#mayBeUnmovedSeq(value)) this.#unmoved.add(variable);
        }
      }
      if (this.#repeats(node))
        successors.push(...node.operands.slice(this.position, this.position + 1));
    });
    return successors;
  }

  #repeats(node: Node): node is Recur {
    return node.kind === "recur" && node.label === this.loop.label;
  }

  #isPlace(node: Node): boolean {
    if (node.kind === "reference") return this.#indices.has(node.variable);
    const step = stepIn(node);
    return (
      step !== undefined &&
      step.walk !== "first" &&
      step.walk !== "empty" &&
      this.#isPlace(step.subject)
    );
  }

  #indexOf(place: Node, beyond = 0): Node {
    const { span } = place;
    const step = stepIn(place);
    if (step) return this.#indexOf(step.subject, beyond + (step.walk === "seq" ? 0 : 1));
    const index = place.kind === "reference" && this.#indices.get(place.variable);
    const start = index ? build.reference(index, span) : build.literal(0, span);
    return beyond === 0 ? start : build.operator("+", [start, build.literal(beyond, span)], span);
  }

  /** Like the seq that it stands for, it is nil where `next` or `seq` found nothing. */
  #collectionOf(place: Node): Node {
    const step = stepIn(place);
    if (!step) return place;
    if (step.walk === "rest")
      return build.callTo(helpers.restAt, [this.#collectionOf(step.subject)], place.span);
    return this.#at(step.walk === "next" ? helpers.nextAt : helpers.seqAt, step.subject, place);
  }

  #at(helper: Variable, place: Node, { span }: Node): Node {
    return build.callTo(helper, [this.#collectionOf(place), this.#indexOf(place)], span);
  }

  readonly #rewrite = (node: Node): Node => {
    if (this.#isPlace(node)) {
      const mayBeStart = refersTo(node, this.binding.variable) && !this.#startsAsSeq;
      return this.#at(mayBeStart ? helpers.remainderAt : helpers.seqFrom, node, node);
    }
    const step = stepIn(node);
    if (step && this.#isPlace(step.subject)) {
      return this.#at(
        step.walk === "first" ? helpers.firstAt : helpers.isEmptyAt,
        step.subject,
        node,
      );
    }
    if (node.kind === "sequence") return this.#rewriteSequence(node);
    if (this.#repeats(node)) return this.#rewriteRecur(node);
    // A place is nil exactly when its collection is.
    const [first, second] =
      node.kind === "operator" && /^[=!]=$/.test(node.operator) ? node.operands : [];
    const tested =
      node.kind === "if" ? node.test : second?.kind === "literal" && second.value == null && first;
    return rewriteChildren(node, (child) =>
      child === tested && this.#isPlace(child) ? this.#collectionOf(child) : this.#rewrite(child),
    );
  };

  #rewriteSequence(node: Sequence): Node {
    node.steps = node.steps.flatMap(({ variable, value }) => {
      const index = variable && this.#indices.get(variable);
      if (!index) return [{ variable, value: this.#rewrite(value) }];
      return [
        { variable, value: this.#collectionOf(value) },
        { variable: index, value: this.#indexOf(value) },
      ];
    });
    node.result = this.#rewrite(node.result);
    return node;
  }

  #rewriteRecur(node: Recur): Node {
    const successor = node.operands[this.position] ?? node;
    // At index 0 an array stands for itself, so a seq of it that has not moved must be made.
    const hasMoved = this.#startsAsSeq || !this.#mayBeUnmovedSeq(successor);
    const staysPlace = this.#isPlace(successor) && hasMoved;
    const index = staysPlace ? this.#indexOf(successor) : build.literal(0, node.span);
    const operands = node.operands.map((operand) =>
      operand === successor && staysPlace ? this.#collectionOf(operand) : this.#rewrite(operand),
    );
    node.operands = [...operands, index];
    return node;
  }

  #mayBeUnmovedSeq(place: Node): boolean {
    const step = stepIn(place);
    if (step)
      return (
        step.walk === "seq" &&
        (refersTo(step.subject, this.binding.variable) || this.#mayBeUnmovedSeq(step.subject))
      );
    return place.kind === "reference" && this.#unmoved.has(place.variable);
  }
}
