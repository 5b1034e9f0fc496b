// Spells out the operations that JavaScript has no exact match for.
//
//   (doseq [x xs] …)            →   for (const x of items(xs)) …     unless xs is an array
//   (let [t a] (if t t b))      →   a ?? b                           if a cannot be false
//   same                        →   ===, or isSame where a macro may run the code
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Node, Operator, Sequence, Step, Switch } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { typeOf } from "../ir/type-of.js";
import { ARRAY, BIGINT, BOOLEAN, isWithin, NIL, NUMBER, overlaps } from "../ir/types.js";
import { mentions, refersTo, rewriteUp, tailsOf } from "../ir/walk.js";

/** The kinds of value that no form stands in for. */
const NEVER_A_FORM = NIL | BOOLEAN | NUMBER | BIGINT;

export function lowerOperations(form: Step, { meetsForms }: Program): void {
  form.value = rewriteUp(form.value, (node) => {
    switch (node.kind) {
      case "each":
        if (node.over === "collection" && !isWithin(typeOf(node.source), ARRAY)) {
          const { source, caller, span } = node;
          const blame = caller === undefined ? [] : [build.literal(caller, span)];
          node.source = build.callTo(helpers.items, [source, ...blame], span);
        }
        return node;
      case "operator":
        return node.operator === "same" ? lowerSame(node, meetsForms) : node;
      case "switch":
        return lowerSwitch(node, meetsForms);
      case "sequence":
        return node.recursive ? node : lowerDefault(node);
      default:
        return node;
    }
  });
}

function lowerSame({ operands, span }: Operator, meetsForms: boolean): Node {
  const isExact = !meetsForms || operands.some((one) => isWithin(typeOf(one), NEVER_A_FORM));
  return isExact
    ? build.operator("===", operands, span)
    : build.callTo(helpers.isSame, operands, span);
}

function lowerSwitch(node: Switch, meetsForms: boolean): Node {
  const { span, cases } = node;
  for (const { keys } of cases) {
    if (keys.some((key) => key.kind === "literal" && key.value === null)) {
      keys.push(build.literal(undefined, span));
    }
  }
  if (
    meetsForms &&
    cases.some(({ keys }) => keys.some((key) => !isWithin(typeOf(key), NEVER_A_FORM)))
  ) {
    node.subject = build.callTo(helpers.plain, [node.subject], span);
  }
  return node;
}

function lowerDefault(node: Sequence): Node {
  const { variable, value: left } = node.steps.at(-1) ?? {};
  const { result, span } = node;
  if (!left || !variable || variable.assigned || result.kind !== "if") return node;
  if (!refersTo(result.test, variable) || !refersTo(result.consequent, variable)) return node;
  const right = result.alternate;
  const jumps = tailsOf(right).some(
    ({ kind }) => kind === "recur" || kind === "exit" || kind === "throw",
  );
  if (jumps || overlaps(typeOf(left), BOOLEAN) || mentions(right, variable)) return node;
  return build.sequence(
    node.steps.slice(0, -1),
    { kind: "logical", span, operator: "??", left, right },
    span,
  );
}
