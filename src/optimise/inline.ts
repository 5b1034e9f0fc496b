// Replaces calls of the prelude's functions with the templates that the prelude gives for them.
//
//   (inc (count xs))   →   xs.length + 1      where xs is known to be an array
import * as build from "../ir/build.js";
import { factsOf, isTrivial } from "../ir/effects.js";
import type { Facts, Template } from "../ir/facts.js";
import type { Call, Node, Step } from "../ir/nodes.js";
import { fitsAll, typeOf } from "../ir/type-of.js";
import { ANY, LIKELY_NUMBER, PRODUCER } from "../ir/types.js";
import { rewriteChildren } from "../ir/walk.js";
import { foldConstants, knownTruth } from "./fold-constants.js";
import { instantiate } from "./instantiate.js";
import { simplify } from "./simplify.js";

/** Some calls must stay as they are until the passes that look for them have run. */
export type Stage = "early" | "typed" | "final";

/** A longer call stays a call, since folding it would nest as deeply as it is long. */
const MOST_OPERANDS = 32;

/** Each round can make more known about the calls that the one before left. */
const MOST_ROUNDS = 4;

/** Returns whether it changed anything. */
export function inline(form: Step, stage: Stage): boolean {
  let changed = false;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const inliner = new Inliner(stage);
    form.value = inliner.rewrite(form.value);
    changed ||= inliner.changed;
    // What macros have left wants tidying in any case.
    if (!inliner.isUntidy && (round > 0 || stage !== "early")) break;
    form.value = simplify(form.value);
    // A test that has gone may have been the other use of a variable.
    if (inliner.settledTests) form.value = simplify(form.value);
    if (!inliner.waiting) break;
  }
  return changed;
}

/** The first template that fits `operands`, and whether an earlier one might with better types. */
export function choose(templates: readonly Template[] | undefined, operands: readonly Node[]) {
  let passedOver = false;
  for (const template of templates ?? []) {
    const { guards, lambda } = template;
    const isVariadic = lambda.clauses[0]?.rest !== undefined;
    if (isVariadic ? guards.length > operands.length : guards.length !== operands.length) continue;
    if (fitsAll(operands, guards)) return { template, passedOver };
    passedOver = true;
  }
  return { template: undefined, passedOver };
}

/** The template that stands in for calling the result of `maker` with `operands`. */
export function templateForCalled(maker: Call, operands: readonly Node[]): Template | undefined {
  const templates = givenExactly(maker.operands.length, factsOf(maker)?.called);
  return choose(templates, [...maker.operands, ...operands]).template;
}

function givenExactly(count: number, templates: readonly Template[] = []): Template[] {
  return templates.filter(({ given = 1 }) => given === count);
}

function isSpread({ kind }: Node): boolean {
  return kind === "spread";
}

class Inliner {
  changed = false;
  isUntidy = false;
  settledTests = false;
  /** Whether some call has a template that may fit once more is known. */
  waiting = false;
  /** The templates that are being expanded, which must not expand within themselves. */
  readonly #active: Template[] = [];

  constructor(private readonly stage: Stage) {}

  readonly rewrite = (node: Node): Node => {
    const { kind } = node;
    if (kind === "reference" || kind === "literal") return node;
    return this.#finish(rewriteChildren(node, this.rewrite));
  };

  readonly #finish = (node: Node): Node => {
    const { kind } = node;
    const folded = kind === "call" || kind === "operator" ? foldConstants(node) : node;
    if (folded !== node || (kind === "if" && knownTruth(node.test) !== undefined)) {
      this.changed = this.isUntidy = this.settledTests = true;
    }
    return kind === "call" && folded === node ? this.#call(node) : folded;
  };

  #call(call: Call): Node {
    const { callee, operands } = call;
    if (operands.length > MOST_OPERANDS || operands.some(isSpread)) return call;
    if (callee.kind === "call") {
      // Its last resort is made of calls that can still be improved, so it need not wait.
      const template = templateForCalled(callee, operands);
      const templates = template
        ? [template]
        : givenExactly(callee.operands.length, factsOf(callee)?.called);
      return this.#expand(templates, [...callee.operands, ...operands], call);
    }
    const facts = factsOf(call);
    if (!facts) return call;
    const subject = operands[0];
    const path = operands[1];
    if (facts.path && subject && path?.kind === "array" && !path.items.some(isSpread)) {
      const templates = givenExactly(path.items.length, facts.path);
      const opened = this.#expand(templates, [subject, ...path.items, ...operands.slice(2)], call);
      if (opened !== call) return opened;
    }
    if (facts.applies && subject?.kind === "reference")
      return this.#expand(subject.variable.facts?.applied, operands.slice(1), call);
    if (!facts.inline) return call;
    if (facts.chain && operands.length > 2) return this.#chain(call);
    const isReady = this.#isReady(facts);
    // A pipeline must be taken in while it still is one.
    const templates = isReady
      ? facts.inline
      : facts.inline.filter(({ guards }) => guards.includes(PRODUCER));
    const { fold = 0 } = facts;
    const isLong = fold > 0 && operands.length > fold + 1 && (operands.length - 1) % fold === 0;
    if (isLong && !choose(facts.inline, operands).template) return this.#fold(call, fold);
    return this.#expand(templates, operands, call);
  }

  #isReady({ each, inPlace, walks, late }: Facts): boolean {
    if (inPlace || walks || late) return this.stage === "final";
    return !each || this.stage !== "early";
  }

  #expand(templates: readonly Template[] | undefined, operands: Node[], call: Call): Node {
    const { template, passedOver } = choose(templates, operands);
    if (passedOver && (!template || this.stage !== "final")) this.waiting = true;
    if (!template || this.#active.includes(template)) return call;
    // A template with no guards of its own is a last resort.
    if (
      passedOver &&
      this.stage !== "final" &&
      template.guards.every((guard) => guard === ANY || guard === LIKELY_NUMBER)
    )
      return call;

    this.changed = true;
    this.#active.push(template);
    const { node, isUntidy } = instantiate(template, operands, call.span, this.#finish);
    this.#active.pop();
    this.isUntidy ||= isUntidy;
    return node;
  }

  /** `(+ a b c)` → `(+ (+ a b) c)` */
  #fold(call: Call, stride: number): Node {
    return this.#withOperands(call, (operand) => {
      let result = operand(0);
      for (let index = 1; index < call.operands.length; index += stride) {
        const more = Array.from({ length: stride }, (_, offset) => operand(index + offset));
        result = this.#call(
          build.call(build.copyOfLeaf(call.callee), [result, ...more], call.span),
        );
      }
      return result;
    });
  }

  /** `(< a b c)` → `(and (< a b) (< b c))` */
  #chain(call: Call): Node {
    const { span, callee, operands } = call;
    return this.#withOperands(call, (operand) =>
      operands
        .slice(1)
        .map((_, index) =>
          this.#call(
            build.call(build.copyOfLeaf(callee), [operand(index), operand(index + 1)], span),
          ),
        )
        .reduce((test, next) => build.branch(test, next, build.literal(false, span), span)),
    );
  }

  /** Evaluates all the operands first, as the call would. */
  #withOperands(call: Call, use: (operand: (index: number) => Node) => Node): Node {
    this.changed = this.isUntidy = true;
    const steps: Step[] = [];
    const held = call.operands.map((value) => {
      if (isTrivial(value)) return value;
      const variable = build.save(value, steps);
      variable.type = typeOf(value);
      return build.reference(variable, value.span);
    });
    return build.sequence(
      steps,
      use((index) => build.copyOfLeaf(held[index] ?? build.nil(call.span))),
      call.span,
    );
  }
}
