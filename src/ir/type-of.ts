// The type of a node, given the types of variables and the facts about functions.
import { Char } from "../runtime/characters.js";
import { isReservedKey } from "../runtime/reserved-keys.js";
import { Keyword, Sym } from "../runtime/symbols.js";
import { factsOf } from "./effects.js";
import type { Call, Node, Operator, Primitive } from "./nodes.js";
import * as T from "./types.js";

export function typeOf(node: Node): T.Type {
  switch (node.kind) {
    case "literal":
      return typeOfPrimitive(node.value);
    case "operator":
      return typeOfOperator(node);
    case "call":
      return typeOfCall(node);
    case "reference":
      return (
        (node.variable.kind === "local" ? node.variable.type : typeOfImport(node)) &
        (node.narrowed ?? T.ANY)
      );
    case "assign":
      return typeOf(node.value);
    case "if":
      return typeOf(node.consequent) | typeOf(node.alternate);
    case "logical":
      return (typeOf(node.left) & (node.operator === "&&" ? T.ANY : ~T.NIL)) | typeOf(node.right);
    case "switch":
      return node.cases.reduce((type, arm) => type | typeOf(arm.body), typeOf(node.otherwise));
    case "sequence":
      return typeOf(node.result);
    case "loop":
      return typeOf(node.body);
    case "block":
      return node.label.type | typeOf(node.body);
    case "try":
      return typeOf(node.body) | (node.handler ? typeOf(node.handler.body) : T.NEVER);
    case "recur":
    case "exit":
    case "throw":
      return T.NEVER;
    case "each":
      return T.NIL;
    case "lambda":
    case "class":
      return T.FUNCTION;
    case "constant":
      return typeOfConstant(node.value);
    case "array":
      return T.ARRAY;
    case "object":
      return T.OBJECT;
    case "specifier":
      return T.STRING;
    case "new":
      // A constructor can return any object, but only the prelude can name the class Reduced.
      return T.ANY & ~(T.NIL | T.PRIMITIVE) & (node.callee.kind === "global" ? ~T.REDUCED : T.ANY);
    case "member":
      return typeOfMember(node);
    case "global":
    case "intrinsic":
    case "spread":
    case "suspend":
    case "raw":
      return T.ANY;
  }
}

/** Whether `node` jumps or throws, as the prelude's functions that raise errors do. */
export function givesNoValue(node: Node): boolean {
  if (node.kind === "call") return factsOf(node)?.stated === true && typeOf(node) === T.NEVER;
  return node.kind === "recur" || node.kind === "throw";
}

export function fitsAll(operands: readonly Node[], guards: readonly T.Type[]): boolean {
  for (let index = 0, node = operands[0]; node !== undefined; node = operands[++index])
    if (!fits(node, guards[index])) return false;
  return true;
}

/** Whether `node` is known to pass the guard of a template or a signature. */
function fits(node: Node, guard = T.ANY, type?: () => T.Type): boolean {
  if (node.kind === "spread") return false;
  if (guard === T.ANY) return true;
  if (guard === T.LIKELY_NUMBER)
    return node.kind === "reference" && node.variable.kind === "local" && node.variable.counts;
  if (guard === T.BUILT_IN) return builtInNamed(node) !== undefined;
  if (guard === T.LITERAL) return node.kind === "literal";
  if (guard === T.PRODUCER) return isProducer(node);
  if (guard !== T.GIVES_ARRAYS) return T.isWithin(type ? type() : typeOf(node), guard);
  const results = T.ARRAY | T.NIL | T.REDUCED;
  if (node.kind === "reference") return T.isWithin(node.variable.facts?.returns ?? T.ANY, results);
  return (
    node.kind === "lambda" && node.clauses.every(({ body }) => T.isWithin(typeOf(body), results))
  );
}

/** The path and export name of the prelude's function that `node` names, if it names one. */
export function builtInNamed(node: Node | undefined): string | undefined {
  if (node?.kind !== "reference" || node.variable.kind !== "external") return undefined;
  const { origin, exportName, arity, assigned } = node.variable;
  return origin.kind === "runtime" && arity && !assigned
    ? `${origin.path} ${exportName}`
    : undefined;
}

export function isProducer(node: Node): boolean {
  const templates = node.kind === "call" && factsOf(node)?.each;
  if (!templates) return false;
  // One that merely passes on the items of another is a producer only if that is.
  const source = node.operands[templates[0]?.guards.indexOf(T.PRODUCER) ?? -1];
  return source === undefined || isProducer(source);
}

function typeOfImport({ variable }: Extract<Node, { kind: "reference" }>): T.Type {
  return variable.arity && !variable.assigned ? T.FUNCTION : T.ANY;
}

function typeOfPrimitive(value: Primitive): T.Type {
  switch (typeof value) {
    case "boolean":
      return T.BOOLEAN;
    case "number":
      return T.NUMBER;
    case "bigint":
      return T.BIGINT;
    case "string":
      if (!isReservedKey(value)) return T.FIELD;
      return value in Object.prototype || /^\d+$/.test(value) ? T.STRING : T.PROPERTY;
    default:
      return T.NIL;
  }
}

function typeOfConstant(value: unknown): T.Type {
  if (value instanceof Sym || value instanceof Keyword || value instanceof Char) return T.INTERNED;
  if (Array.isArray(value)) return T.ARRAY;
  return T.ANY & ~(T.NIL | T.PRIMITIVE | T.REDUCED);
}

function typeOfMember({ object, property }: Extract<Node, { kind: "member" }>): T.Type {
  const isLength = property.kind === "literal" && property.value === "length";
  return isLength && T.isWithin(typeOf(object), T.ARRAY | T.STRING) ? T.NUMBER : T.ANY;
}

function typeOfCall(call: Call): T.Type {
  const { callee } = call;
  if (callee.kind === "member" && callee.object.kind === "global") {
    const { object, property } = callee;
    if (object.name === "Math") return T.NUMBER;
    if (object.name === "Array" && property.kind === "literal" && property.value === "isArray")
      return T.BOOLEAN;
  }
  const facts = factsOf(call);
  if (!facts) return callee.kind === "member" && isStandardTest(callee) ? T.BOOLEAN : T.ANY;
  if (facts.tests !== undefined) return T.BOOLEAN;
  if (facts.signatures) {
    const { operands } = call;
    const types: T.Type[] = [];
    const typeAt = (operand: Node, index: number) => (types[index] ??= typeOf(operand));
    const fitting = facts.signatures.find(
      ({ operands: guards }) =>
        guards.length === operands.length &&
        operands.every((operand, index) =>
          fits(operand, guards[index], () => typeAt(operand, index)),
        ),
    );
    if (fitting) return fitting.result;
  }
  return facts.returns ?? T.ANY;
}

/** `Array.isArray`, `Number.isFinite` and their like. */
function isStandardTest({ object, property }: Extract<Node, { kind: "member" }>): boolean {
  if (object.kind !== "global" || property.kind !== "literal") return false;
  return (
    /^(Array|Number|Object)$/.test(object.name) && /^(is|hasOwn$)/.test(String(property.value))
  );
}

function typeOfOperator({ operator, operands }: Operator): T.Type {
  switch (operator) {
    case "+": {
      if (operands.length === 1) return T.NUMBER;
      const a = operands[0] ? typeOf(operands[0]) : T.NEVER;
      const b = operands[1] ? typeOf(operands[1]) : T.NEVER;
      if (a === T.NEVER || b === T.NEVER) return T.NEVER;
      if (T.isWithin(a | b, T.NUMBER)) return T.NUMBER;
      if (T.isWithin(a, T.STRING) || T.isWithin(b, T.STRING)) return T.STRING;
      return T.NUMBER | T.BIGINT | T.STRING;
    }
    case "-":
    case "*":
    case "/":
    case "%":
    case "**":
    case "&":
    case "|":
    case "^":
    case "~":
    case "<<":
    case ">>":
      // Mixing a number with a bigint throws, so one number among the operands settles it.
      return operands.some((operand) => T.isWithin(typeOf(operand), T.NUMBER))
        ? T.NUMBER
        : T.NUMBER | T.BIGINT;
    case ">>>":
      return T.NUMBER;
    case "typeof":
      return T.STRING;
    default:
      return T.BOOLEAN;
  }
}
