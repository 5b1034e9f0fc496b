// Emits tests. In Lisp only nil and false are false, so JavaScript's own test is used only where
// the types say that it agrees.
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";
import type { If, Node } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { BOOLEAN, FALSY_ONLY_IN_JAVASCRIPT, isWithin, NIL, overlaps } from "../ir/types.js";
import { rewriteChildren } from "../ir/walk.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";
import { expression, throughVariable } from "./expressions.js";
import { Name, NameUse } from "./names.js";
import { emitSteps } from "./statements.js";

/** An expression that JavaScript counts as true when Lisp does `node`. If `exact`, a boolean. */
export function condition(node: Node, context: Context, exact = false): es.Expression {
  if (node.kind === "sequence") {
    emitSteps(node, context);
    return condition(node.result, context, exact);
  }
  const connected = node.kind === "if" && connective(node, context, exact, truthOf);
  if (connected) return connected;

  const type = typeOf(node);
  const value = expression(node, context);
  if (isWithin(type, BOOLEAN) || (!exact && !overlaps(type, FALSY_ONLY_IN_JAVASCRIPT)))
    return value;
  if (!overlaps(type, BOOLEAN)) return js.binary("!=", value, js.constant(null));
  const isNotFalse = (tested: es.Expression) => js.binary("!==", tested, js.constant(false));
  if (!overlaps(type, NIL)) return isNotFalse(value);
  if (!(value instanceof NameUse)) return isNotFalse(js.logical("??", value, js.constant(false)));
  return js.logical(
    "&&",
    js.binary("!=", value, js.constant(null)),
    isNotFalse(context.use(value.binding)),
  );
}

function truthOf(node: Node): boolean | undefined {
  return node.kind === "literal" ? node.value != null && node.value !== false : undefined;
}

function booleanOf(node: Node): boolean | undefined {
  return node.kind === "literal" && typeof node.value === "boolean" ? node.value : undefined;
}

export function isConnective({ consequent, alternate }: If): boolean {
  return booleanOf(consequent) !== undefined || booleanOf(alternate) !== undefined;
}

/** An `if` with a constant branch, as `&&`, `||` or `!`. */
function connective(
  node: If,
  context: Context,
  exact: boolean,
  constantOf: typeof truthOf,
): es.Expression | undefined {
  const { test, consequent, alternate, span } = node;
  const [ifTrue, ifFalse] = [constantOf(consequent), constantOf(alternate)];
  if (ifTrue === ifFalse) return undefined;
  const isNegated = ifTrue === false || ifFalse === true;
  const plain = condition(test, context, exact);
  const left = isNegated ? js.not(plain) : plain;
  if (ifTrue !== undefined && ifFalse !== undefined) return left;
  const other = ifTrue === undefined ? consequent : alternate;
  const right = () =>
    constantOf === truthOf ? condition(other, context, exact) : expression(other, context);
  return shortCircuit((ifTrue ?? ifFalse) ? "||" : "&&", left, right, span, context);
}

/** `left && right`. If the right side needs statements, they run only when it is reached. */
export function shortCircuit(
  operator: es.LogicalOperator,
  left: es.Expression,
  emitRight: () => es.Expression,
  span: Span,
  context: Context,
): es.Expression {
  const name = Object.assign(new Name(operator === "??" ? "value" : "test"), { settled: true });
  let right: es.Expression = left;
  const statements = context.block(() => {
    right = emitRight();
    if (context.out.length > 0)
      context.out.push(js.statement(js.assignment(context.use(name), right), span));
  });
  if (statements.length === 0) return js.logical(operator, left, right);

  context.out.push(js.at(js.declaration("let", context.declare(name), left), span));
  const value = context.use(name);
  const test =
    operator === "&&"
      ? value
      : operator === "||"
        ? js.not(value)
        : js.binary("==", value, js.constant(null));
  context.out.push(js.ifStatement(test, statements));
  return context.use(name);
}

export function emitConditional(node: If, context: Context, into?: Name): es.Expression {
  const connected = connective(node, context, true, booleanOf);
  if (connected) return connected;
  if (!fitsInExpression(node, LONGEST_CONDITIONAL)) return throughVariable(node, context, into);
  const test = condition(node.test, context);
  const consequent = expression(node.consequent, context);
  return {
    type: "ConditionalExpression",
    test,
    consequent,
    alternate: expression(node.alternate, context),
  };
}

/** The most nodes that a `?:` may have. */
export const LONGEST_CONDITIONAL = 40;

/** Whether the branches of `node` are small and sure to need no statements. */
export function fitsInExpression(node: If, size: number): boolean {
  return !isLongChain(node) && needsNoStatements([node.consequent, node.alternate], size);
}

/** Three tests or more read better as statements. */
function isLongChain(node: Node): boolean {
  return (
    node.kind === "if" &&
    node.alternate.kind === "if" &&
    node.alternate.alternate.kind === "if" &&
    !isConnective(node)
  );
}

/** `size` may not exceed `LONGEST_CONDITIONAL`. */
export function needsNoStatements(nodes: readonly Node[], size: number): boolean {
  const pending = [...nodes];
  let left = size;
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (left-- === 0 || STATEMENT_KINDS.has(node.kind) || isLongChain(node)) return false;
    if (node.kind !== "lambda") rewriteChildren(node, (child) => (pending.push(child), child));
  }
  return true;
}

const STATEMENT_KINDS = new Set<Node["kind"]>([
  "sequence",
  "switch",
  "loop",
  "recur",
  "each",
  "block",
  "exit",
  "throw",
  "try",
  "class",
]);
