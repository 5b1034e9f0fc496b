// Builds ESTree nodes. astring prints what it is given, so these make nothing that it would misprint.
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";
import { isIdentifier } from "../ir/spelling.js";

/** What the printer needs to know beyond ESTree. */
declare module "estree" {
  interface BaseNode {
    /** Where it came from, if a stack trace could point at it. */
    origin?: Span;
    /** Whether to mark a call as one that bundlers may drop. */
    droppable?: boolean;
    /** The loop whose counter a statement steps, so that it could go in the head of a `for`. */
    counts?: object;
    documentation?: string;
  }
}

export function at<T extends es.BaseNode>(node: T, span: Span): T {
  node.origin = span;
  return node;
}

export function identifier(name: string): es.Identifier {
  return { type: "Identifier", name };
}

/** Nothing in the text can end a script element or pass for a source map's comment. */
export function string(value: string): es.Literal {
  const raw = JSON.stringify(value).replace(
    /[\u2028\u2029\u007f]|<(?=\/script|!--)|(?<=source(?:Mapping)?)U(?=RL)/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return { type: "Literal", value, raw };
}

/** A finite number or a bigint. A negative literal would print wrongly beside `-` and `**`. */
export function number(value: number | bigint): es.Expression {
  if (value < 0 || Object.is(value, -0)) return unary("-", number(-value));
  return typeof value === "bigint"
    ? { type: "Literal", value, bigint: String(value), raw: `${value}n` }
    : { type: "Literal", value, raw: String(value) };
}

export function constant(value: boolean | null): es.Literal {
  return { type: "Literal", value, raw: String(value) };
}

export function regex({ source, flags }: RegExp): es.Literal {
  const pattern = source
    .replace(/(?<=source(?:Mapping)?)U(?=RL)/g, "\\x55")
    .replace(/<!--/g, "<!-\\x2d");
  return { type: "Literal", value: null, regex: { pattern, flags }, raw: `/${pattern}/${flags}` };
}

export function unary(operator: es.UnaryOperator, argument: es.Expression): es.UnaryExpression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function binary(operator: es.BinaryOperator, left: es.Expression, right: es.Expression) {
  return { type: "BinaryExpression", operator, left, right } satisfies es.BinaryExpression;
}

export function logical(
  operator: es.LogicalOperator,
  left: es.Expression,
  right: es.Expression,
): es.LogicalExpression {
  // `a && (b && c)` means the same without its brackets.
  if (right.type === "LogicalExpression" && right.operator === operator) {
    return logical(operator, logical(operator, left, right.left), right.right);
  }
  return { type: "LogicalExpression", operator, left, right };
}

const OPPOSITES: Partial<Record<es.BinaryOperator, es.BinaryOperator>> = {
  "===": "!==",
  "!==": "===",
  "==": "!=",
  "!=": "==",
};

/** Only as a test: `!!x` comes out as `x`. Orderings have no opposites, because of NaN. */
export function not(test: es.Expression): es.Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  const opposite = test.type === "BinaryExpression" ? OPPOSITES[test.operator] : undefined;
  if (opposite && test.type === "BinaryExpression") return { ...test, operator: opposite };
  if (test.type === "LogicalExpression" && test.operator !== "??") {
    const [left, right] = [not(test.left), not(test.right)];
    const isPlainer = left.type === "BinaryExpression" && right.type === "BinaryExpression";
    if (isPlainer) return logical(test.operator === "&&" ? "||" : "&&", left, right);
  }
  return unary("!", test);
}

function nameIn(key: es.Expression): string | undefined {
  const isName = key.type === "Literal" && typeof key.value === "string" && isIdentifier(key.value);
  return isName ? String(key.value) : undefined;
}

export function member(
  object: es.Expression | es.Super,
  key: es.Expression,
  span: Span,
  optional = false,
): es.MemberExpression {
  const name = nameIn(key);
  const computed = name === undefined;
  const property: es.Expression = computed ? key : { type: "Identifier", name, origin: span };
  return { type: "MemberExpression", object, property, computed, optional, origin: span };
}

/** The key of a property or method. Written plainly, `__proto__` would set the prototype. */
export function key(value: es.Expression): { key: es.Expression; computed: boolean } {
  const name = nameIn(value);
  if (name !== undefined && name !== "__proto__") return { key: identifier(name), computed: false };
  const isText = value.type === "Literal" && typeof value.value === "string";
  return { key: value, computed: !isText || name === "__proto__" };
}

export function call(
  callee: es.Expression | es.Super,
  operands: (es.Expression | es.SpreadElement)[],
  origin: Span,
  droppable?: boolean,
): es.SimpleCallExpression {
  if (callee.type === "Identifier") at(callee, origin);
  return {
    type: "CallExpression",
    callee,
    arguments: operands,
    optional: false,
    origin,
    droppable,
  };
}

export function assignment(
  left: es.Identifier | es.MemberExpression,
  right: es.Expression,
  operator: es.AssignmentOperator = "=",
): es.AssignmentExpression {
  return { type: "AssignmentExpression", operator, left, right };
}

export function statement(expression: es.Expression, span: Span): es.ExpressionStatement {
  return { type: "ExpressionStatement", expression, origin: span };
}

export function declaration(
  kind: "const" | "let",
  id: es.Identifier,
  init?: es.Expression,
): es.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: [{ type: "VariableDeclarator", id, init }],
    origin: undefined,
  };
}

export function block(body: es.Statement[]): es.BlockStatement {
  return { type: "BlockStatement", body };
}

/** The first branch is a block, or a lone jump, so that it cannot take the wrong `else`. */
export function ifStatement(
  test: es.Expression,
  consequent: es.Statement[],
  alternate: es.Statement[] = [],
): es.IfStatement {
  if (consequent.length === 0 && alternate.length > 0) return ifStatement(not(test), alternate);
  const [first] = consequent;
  const [other] = alternate;
  if (!other) {
    const isLoneJump = first && consequent.length === 1 && isJump(first);
    return { type: "IfStatement", test, consequent: isLoneJump ? first : block(consequent) };
  }
  if (alternate.length > 1 || other.type !== "IfStatement") {
    return {
      type: "IfStatement",
      test,
      consequent: block(consequent),
      alternate: block(alternate),
    };
  }
  if (other.consequent.type !== "BlockStatement") other.consequent = block([other.consequent]);
  return { type: "IfStatement", test, consequent: block(consequent), alternate: other };
}

function isJump({ type }: es.Statement): boolean {
  return (
    type === "ReturnStatement" ||
    type === "ThrowStatement" ||
    type === "BreakStatement" ||
    type === "ContinueStatement"
  );
}

export function statementsOf(body: es.Statement | null | undefined): es.Statement[] {
  return !body ? [] : body.type === "BlockStatement" ? body.body : [body];
}

/** Whether control never reaches the end of `statements`. */
export function endsInJump(statements: readonly es.Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.type !== "IfStatement") return last !== undefined && isJump(last);
  return endsInJump(statementsOf(last.consequent)) && endsInJump(statementsOf(last.alternate));
}

/**
 * Removes the jumps at the end of `statements` that `drop` accepts, and those that an `else` can
 * replace: `if (a) { b; continue; } c; continue;` → `if (a) { b; } else { c; }`
 */
export function dropFinalJumps(
  statements: es.Statement[],
  drop: (jump: es.Statement) => boolean,
): void {
  const last = statements.at(-1);
  if (last && drop(last)) statements.pop();
  else if (last?.type === "IfStatement") {
    const [consequent, alternate] = [statementsOf(last.consequent), statementsOf(last.alternate)];
    dropFinalJumps(consequent, drop);
    dropFinalJumps(alternate, drop);
    statements.splice(-1, 1, {
      ...last,
      alternate: null,
      ...ifStatement(last.test, consequent, alternate),
    });
  }
  let joined = 0;
  for (
    let index = statements.length - 1;
    index >= 0 && index >= statements.length - LONGEST_ELSE;
    index--
  ) {
    const early = statements[index];
    // A declaration that moved into a branch would be out of an earlier closure's sight.
    if (early?.type.endsWith("Declaration")) return;
    if (early?.type !== "IfStatement" || early.alternate) continue;
    const consequent = statementsOf(early.consequent);
    const jump = consequent.at(-1);
    if (!jump || !drop(jump)) continue;
    consequent.pop();
    dropFinalJumps(consequent, drop);
    const [, ...rest] = statements.splice(index);
    statements.push({ ...early, ...ifStatement(early.test, consequent, rest) });
    if (++joined === LONGEST_CHAIN) return;
  }
}

const LONGEST_ELSE = 8;
const LONGEST_CHAIN = 16;
