// Emits a node as an expression. Any statements that it needs go before it, into the current block.
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";
import type * as ir from "../ir/nodes.js";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../ir/nodes.js";
import { emitClass } from "./classes.js";
import { emitConditional, shortCircuit } from "./conditions.js";
import type { Context } from "./context.js";
import * as js from "./estree.js";
import { emitLambda } from "./functions.js";
import { Name, NameUse } from "./names.js";
import { emitRaw } from "./raw.js";
import { emit, emitSteps } from "./statements.js";

const UNARY: ReadonlySet<string> = new Set(UNARY_OPERATORS);
const BINARY: ReadonlySet<string> = new Set(BINARY_OPERATORS);

type Operand = es.Expression | es.SpreadElement;

/** If the value needs a variable to pass through, it uses and declares `into`. */
export function expression(node: ir.Node, context: Context, into?: Name): es.Expression {
  const { span } = node;
  switch (node.kind) {
    case "literal":
      return emitLiteral(node.value, context);
    case "constant":
      if (node.value instanceof RegExp) return js.regex(node.value);
      throw new Error("a constant has not been lowered");
    case "reference":
      if (context.receivers.has(node.variable)) return { type: "ThisExpression" };
      return context.use(context.nameOf(node.variable));
    case "global":
      return js.at(context.global(node.name), span);
    case "intrinsic":
      // Each is printed as its own text, which is all that astring needs of it.
      if (node.name === "arguments") context.frame.usesArguments = true;
      return js.identifier(node.name);
    case "specifier":
      return js.string(context.specifierOf(node.origin));
    case "assign":
      return emitAssign(node, context);
    case "if":
      return emitConditional(node, context, into);
    case "logical": {
      const left = expression(node.left, context);
      return shortCircuit(
        node.operator,
        left,
        () => expression(node.right, context),
        span,
        context,
      );
    }
    case "sequence":
      emitSteps(node, context);
      return expression(node.result, context, into);
    case "lambda":
      return emitLambda(node, context);
    case "class":
      return emitClass(node, context);
    case "call":
      return emitCall(node, context);
    case "new": {
      const [callee = js.constant(null), ...rest] = operands(
        [node.callee, ...node.operands],
        context,
      );
      return js.at(
        {
          type: "NewExpression",
          callee: unspread(callee),
          arguments: rest,
          droppable: node.droppable,
        },
        span,
      );
    }
    case "member": {
      const [object, key] = pair(node.object, node.property, context);
      const access = js.member(object, key, span, node.optional);
      return node.optional ? { type: "ChainExpression", expression: access } : access;
    }
    case "operator":
      return emitOperator(node, context);
    case "array":
      return { type: "ArrayExpression", elements: operands(node.items, context) };
    case "object":
      return emitObject(node, context);
    case "suspend": {
      const argument = expression(node.value, context);
      if (node.operator !== "await") {
        return js.at(
          { type: "YieldExpression", argument, delegate: node.operator === "yield*" },
          span,
        );
      }
      context.frame.awaits = true;
      return js.at({ type: "AwaitExpression", argument }, span);
    }
    case "raw":
      return emitRaw(node.code, operands(node.operands, context).map(unspread), span, context);
    case "spread":
      return { type: "ArrayExpression", elements: operands([node], context) };
    case "each":
    case "throw":
    case "recur":
    case "exit":
      emit(node, { kind: "discard" }, context);
      return js.constant(null);
    case "switch":
    case "loop":
    case "block":
    case "try":
      return throughVariable(node, context, into);
  }
}

export function throughVariable(node: ir.Node, context: Context, into?: Name): es.Expression {
  const name = into ?? Object.assign(new Name("result"), { settled: true });
  context.out.push(js.declaration("let", context.declare(name)));
  emit(node, { kind: "assign", name }, context);
  return context.use(name);
}

function emitLiteral(value: ir.Primitive, context: Context): es.Expression {
  if (value === undefined) return context.global("undefined");
  if (typeof value === "string") return js.string(value);
  if (value === null || typeof value === "boolean") return js.constant(value);
  if (typeof value === "bigint" || Number.isFinite(value)) return js.number(value);
  if (Number.isNaN(value)) return context.global("NaN");
  return value > 0 ? context.global("Infinity") : js.unary("-", context.global("Infinity"));
}

function unspread(operand: Operand): es.Expression {
  return operand.type === "SpreadElement"
    ? { type: "ArrayExpression", elements: [operand] }
    : operand;
}

/** The nodes in order. When one needs statements, those before it are evaluated and held first. */
export function operands(nodes: readonly ir.Node[], context: Context): Operand[] {
  const emitted: Operand[] = [];
  let settled = 0;
  for (const node of nodes) {
    let index = context.out.length;
    const operand: Operand =
      node.kind === "spread"
        ? { type: "SpreadElement", argument: expression(node.value, context) }
        : expression(node, context);
    if (context.out.length > index) {
      for (const earlier of emitted.slice(settled)) {
        if (!isStable(earlier, nodes[settled])) {
          const held = context.hold(unspread(earlier), node.span, index++);
          emitted[settled] =
            earlier.type === "SpreadElement" ? { ...earlier, argument: held } : held;
        }
        settled++;
      }
    }
    emitted.push(operand);
  }
  return emitted;
}

/** Whether it is the same to evaluate `emitted` later. */
function isStable(emitted: Operand, node: ir.Node | undefined): boolean {
  if (emitted instanceof NameUse && emitted.binding.settled) return true;
  if (node?.kind === "sequence") return isStable(emitted, node.result);
  if (node?.kind === "reference") return !node.variable.assigned;
  return node?.kind === "literal" || node?.kind === "lambda" || node?.kind === "intrinsic";
}

export function pair(
  first: ir.Node,
  second: ir.Node,
  context: Context,
): [es.Expression, es.Expression] {
  const { kind } = second;
  if (first.kind !== "spread" && (kind === "reference" || kind === "literal"))
    return [expression(first, context), expression(second, context)];
  const [a = js.constant(null), b = js.constant(null)] = operands([first, second], context);
  return [unspread(a), unspread(b)];
}

function emitCall(node: ir.Call, context: Context): es.Expression {
  const { callee, span } = node;
  const isMethod = node.method && callee.kind === "member";
  const leading = isMethod ? [callee.object, callee.property] : [callee];
  const emitted = operands(leading.concat(node.operands), context);
  const first = unspread(emitted.shift() ?? js.constant(null));
  const key = isMethod && emitted.shift();
  let target = key ? js.member(first, unspread(key), span) : first;
  // What was merely fetched from an object must not be called as its method.
  if (!key && target.type === "MemberExpression") {
    target = { type: "SequenceExpression", expressions: [js.number(0), target] };
  }
  const call = js.call(target, emitted, span, node.droppable);
  const { self } = context.frame;
  const isSuper = callee.kind === "intrinsic" && callee.name === "super";
  return isSuper && self ? js.assignment(context.use(self), call) : call;
}

function emitOperator(
  { operator, operands: { 0: first, 1: second }, span }: ir.Operator,
  context: Context,
): es.Expression {
  if (first && second && isBinary(operator)) {
    const { 0: left, 1: right } = pair(first, second, context);
    const isBackwards = first.kind === "literal" && /^[=!]==?$/.test(operator);
    return isBackwards ? js.binary(operator, right, left) : js.binary(operator, left, right);
  }
  if (first && isUnary(operator))
    return js.at(js.unary(operator, expression(first, context)), span);
  throw new Error(`the operator ${operator} has not been lowered`);
}

function isUnary(operator: ir.OperatorName): operator is (typeof UNARY_OPERATORS)[number] {
  return UNARY.has(operator);
}

function isBinary(operator: ir.OperatorName): operator is (typeof BINARY_OPERATORS)[number] {
  return BINARY.has(operator);
}

function emitObject({ entries }: ir.ObjectLiteral, context: Context): es.Expression {
  const values = operands(
    entries.map(({ value }) => value),
    context,
  );
  const properties = entries.map(({ key }, index): es.Property => ({
    type: "Property",
    ...js.key(js.string(key)),
    value: unspread(values[index] ?? js.constant(null)),
    kind: "init",
    method: false,
    shorthand: false,
  }));
  return { type: "ObjectExpression", properties };
}

function emitAssign({ target, value, span }: ir.Assign, context: Context): es.Expression {
  if (target.kind === "member") {
    const [object, key, assigned] = operands([target.object, target.property, value], context).map(
      unspread,
    );
    if (object && key && assigned) return js.assignment(js.member(object, key, span), assigned);
  }
  const assigned = expression(value, context);
  if (target.kind === "global") {
    // A module cannot make a global by assigning its bare name.
    const place = js.member(context.global("globalThis"), js.string(target.name), span);
    return js.assignment(place, assigned);
  }
  if (target.kind !== "reference") throw new Error("an assignment has no place");
  return update(context.use(context.nameOf(target.variable)), assigned, span);
}

/** `place = value`, as `place += …` where that says the same. */
export function update(place: NameUse, value: es.Expression, span: Span): es.Expression {
  const isUpdate =
    value.type === "BinaryExpression" &&
    value.left instanceof NameUse &&
    value.left.binding === place.binding;
  if (isUpdate && (value.operator === "+" || value.operator === "-" || value.operator === "*")) {
    return js.at(js.assignment(place, value.right, `${value.operator}=`), span);
  }
  return js.assignment(place, value);
}
