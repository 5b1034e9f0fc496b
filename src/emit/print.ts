// Prints ESTree with astring, adding source mappings wherever a stack trace can point.
import { EXPRESSIONS_PRECEDENCE, generate, GENERATOR, type Generator, type State } from "astring";
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";

declare module "astring" {
  export const EXPRESSIONS_PRECEDENCE: Readonly<Record<string, number>>;
}

/** Receives the place in the output, counted as source maps do, of code that came from `origin`. */
export type Mapper = (line: number, column: number, origin: Span) => void;

const MAPPED = [
  ...["Identifier", "CallExpression", "NewExpression", "MemberExpression", "UnaryExpression"],
  ...["AssignmentExpression", "AwaitExpression", "YieldExpression", "ArrowFunctionExpression"],
  ...["FunctionExpression", "FunctionDeclaration", "ClassDeclaration", "MethodDefinition"],
  ...["ExpressionStatement", "VariableDeclaration", "ReturnStatement", "ThrowStatement"],
  ...["IfStatement", "SwitchStatement", "WhileStatement", "ForStatement", "ForOfStatement"],
] as const;

/** As an object, `a?.b` needs its brackets. */
const PRECEDENCE = { ...EXPRESSIONS_PRECEDENCE, ChainExpression: 16 };

type Print = (this: Generator, node: never, state: State) => void;

export function print(body: es.Program["body"], mapper?: Mapper): string {
  const output = new Output();
  const overrides: Record<string, Print> = { Program: printProgram, ObjectExpression: printObject };
  const standard: Readonly<Record<string, Print>> = GENERATOR;
  for (const type of MAPPED) {
    const printStandard = standard[type] ?? printProgram;
    const mayBeDropped = type === "CallExpression" || type === "NewExpression";
    overrides[type] = function (node: never, state) {
      const { origin }: es.Node = node;
      if (mayBeDropped && isDroppable(node)) state.write("/* @__PURE__ */ ");
      if (origin) mapper?.(output.line, output.column, origin);
      printStandard.call(this, node, state);
    };
  }
  const program: es.Program = { type: "Program", sourceType: "module", body };
  const options = {
    generator: { ...GENERATOR, ...overrides },
    expressionsPrecedence: PRECEDENCE,
    output,
  };
  Reflect.apply(generate, undefined, [program, options]);
  return output.text;
}

function isDroppable({ droppable }: es.Node): boolean {
  return droppable === true;
}

const PIECES_IN_A_CHUNK = 2048;

/** Collects text, and counts lines as V8 does. */
class Output {
  line = 1;
  column = 0;
  readonly #chunks: string[] = [];
  /** Joined now and then, since a string made of a million pieces keeps the collector busy. */
  #pieces: string[] = [];

  get text(): string {
    return this.#chunks.join("") + this.#pieces.join("");
  }

  write(code: string): void {
    if (this.#pieces.push(code) === PIECES_IN_A_CHUNK) {
      this.#chunks.push(this.#pieces.join(""));
      this.#pieces = [];
    }
    // Most pieces are a token or a line's end.
    if (code === "\n") {
      this.line++;
      this.column = 0;
      return;
    }
    let start = 0;
    for (let end = code.indexOf("\n"); end >= 0; end = code.indexOf("\n", start)) {
      this.line++;
      this.column = 0;
      start = end + 1;
    }
    this.column += code.length - start;
  }
}

function printNode(generator: Generator, node: es.Node, state: State): void {
  const printers: Readonly<Record<string, Print>> = generator;
  Reflect.apply(printers[node.type] ?? printProgram, generator, [node, state]);
}

/** Leaves a blank line around functions and classes, and after the imports. */
function printProgram(this: Generator, { body }: es.Program, state: State): void {
  let previous: string | undefined;
  for (const statement of body) {
    const group = groupOf(statement);
    if (previous !== undefined && (group !== previous || group === "alone")) state.write("\n");
    previous = group;
    if (statement.documentation !== undefined) state.write(comment(statement.documentation));
    printNode(this, statement, state);
    state.write("\n");
  }
}

function groupOf(statement: es.Program["body"][number]): string {
  const { type } =
    (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
  if (statement.documentation !== undefined || /^(Function|Class)Declaration$/.test(type))
    return "alone";
  return /^(Import|Export)/.test(type) ? type : "statements";
}

/** A docstring as JSDoc. Nothing in it can end the comment, or speak to a tool that reads comments. */
export function comment(documentation: string): string {
  const lines = documentation
    .replaceAll("*/", "*\\/")
    .replace(/<(?=\/script|!--)|source(?=(?:Mapping)?URL)|[@#](?=__[A-Z_]+__)/gi, "$&\\")
    .split(/\r\n?|[\n\u2028\u2029]/);
  const indents = lines.slice(1).flatMap((line) => (line.trim() ? [line.search(/\S/)] : []));
  const indent = indents.reduce((least, one) => Math.min(least, one), Infinity);
  const trimmed = lines.map((line, index) => (index === 0 ? line : line.slice(indent)).trimEnd());
  if (trimmed.length === 1) return `/** ${trimmed.join("")} */\n`;
  return `/**\n${trimmed.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** Prints a small object on one line, and `{ x: x }` as `{ x }`. */
function printObject(this: Generator, node: es.ObjectExpression, state: State): void {
  let isSmall = node.properties.length > 0 && node.properties.length <= 4;
  for (const property of node.properties) {
    if (property.type !== "Property") continue;
    const { key, value, computed } = property;
    property.shorthand =
      !computed &&
      key.type === "Identifier" &&
      value.type === "Identifier" &&
      key.name === value.name;
    isSmall &&= !/Function|Object|Class|Conditional/.test(value.type);
  }
  if (!isSmall) return GENERATOR.ObjectExpression.call(this, node, state);
  node.properties.forEach((property, index) => {
    state.write(index === 0 ? "{ " : ", ");
    printNode(this, property, state);
  });
  state.write(" }");
}
