// Writes the TypeScript types of values and functions.
import type { Span } from "../../diagnostics/source.js";
import type { Clause, Lambda, Node, ObjectLiteral } from "../../ir/nodes.js";
import { freeSpelling, isIdentifier, javascriptName, RESERVED_WORDS } from "../../ir/spelling.js";
import { typeOf } from "../../ir/type-of.js";
import * as T from "../../ir/types.js";
import type { Local, Variable } from "../../ir/variables.js";
import { visit } from "../../ir/walk.js";
import { string } from "../estree.js";
import { typeInHint } from "./hints.js";

/** The kinds that TypeScript can name. A value that may be of any other kind is `unknown`. */
const NAMED_KINDS: readonly (readonly [T.Type, string])[] = [
  [T.NUMBER, "number"],
  [T.BIGINT, "bigint"],
  [T.STRING, "string"],
  [T.BOOLEAN, "boolean"],
  [T.ARRAY, "unknown[]"],
  [T.OBJECT, "Record<string, unknown>"],
  [T.NIL, "null | undefined"],
];
const NAMEABLE = NAMED_KINDS.reduce((all, [kind]) => all | kind, T.NEVER);

export interface Surroundings {
  /** The hints of the parameters that keep the values that they were given. */
  readonly hints: ReadonlyMap<Variable, string>;
  /** The name of the class that `node` refers to, if the declarations have it. */
  className(node: Node): string | undefined;
  badHint(hint: string, span: Span): void;
}

export class TypeWriter {
  constructor(private readonly surroundings: Surroundings) {}

  hinted(hint: string | undefined, span: Span): string | undefined {
    if (hint === undefined) return undefined;
    const type = typeInHint(hint);
    if (type === undefined) this.surroundings.badHint(hint, span);
    return type ?? "unknown";
  }

  value(node: Node): string {
    return union(this.#alternatives(node));
  }

  /** `(a: number): string` for each clause. */
  signatures(lambda: Lambda, separator = ": "): string[] {
    return lambda.clauses.map(
      (clause) => `(${this.parameters(clause)})${separator}${this.result(clause, lambda)}`,
    );
  }

  parameters({ parameters, rest, body }: Clause): string {
    const taken = new Set(RESERVED_WORDS);
    const nameOf = ({ name }: Local): string => {
      const spelling = freeSpelling(javascriptName(name), (one) => taken.has(one));
      taken.add(spelling);
      return spelling;
    };
    const typeFor = ({ hint }: Local): string => this.hinted(hint, body.span) ?? "unknown";
    const written = parameters.map((parameter) => `${nameOf(parameter)}: ${typeFor(parameter)}`);
    if (rest) written.push(`...${nameOf(rest)}: ${asArray(typeFor(rest))}`);
    return written.join(", ");
  }

  result({ hint, body }: Clause, { async, generator, span }: Lambda): string {
    const stated = this.hinted(hint, span);
    if (generator) {
      if (stated !== undefined && /^(Async)?(Generator|Iter)\w*</.test(stated)) return stated;
      return `${async ? "Async" : ""}Generator<${stated ?? this.#yielded(body, async)}>`;
    }
    if (!async) return stated ?? this.value(body);
    if (stated?.startsWith("Promise<")) return stated;
    return `Promise<${stated ?? this.#awaited(body)}>`;
  }

  /** Awaiting any object but an array may give whatever its `then` chooses. */
  #awaited(node: Node): string {
    const isSettled = T.isWithin(typeOf(node), T.NIL | T.PRIMITIVE | T.ARRAY);
    const type = this.value(node);
    return isSettled || /^\{ (?!.*\bthen: )/.test(type) ? type : "unknown";
  }

  #yielded(body: Node, isAsync: boolean): string {
    const types: string[] = [];
    visit(body, (node) => {
      if (node.kind === "suspend" && node.operator === "yield*") types.push("unknown");
      if (node.kind === "suspend" && node.operator === "yield") {
        types.push(isAsync ? this.#awaited(node.value) : this.value(node.value));
      }
      return node.kind !== "lambda";
    });
    return union(types);
  }

  /** A literal tells more than inference does, which keeps only kinds. */
  #alternatives(node: Node): string[] {
    switch (node.kind) {
      case "if":
        return [node.consequent, node.alternate].flatMap((branch) => this.#alternatives(branch));
      case "sequence":
        return this.#alternatives(node.result);
      case "loop":
        return this.#alternatives(node.body);
      case "literal":
        return node.value == null ? [String(node.value)] : kindNames(typeOf(node));
      case "constant":
        return node.value instanceof RegExp ? ["RegExp"] : kindNames(typeOf(node));
      case "array": {
        const items = node.items.map((item) => this.value(item));
        return [arrayOf(items.length > 0 ? union(items) : "unknown")];
      }
      case "object":
        return [this.#object(node)];
      case "lambda":
        return node.clauses.length === 1
          ? this.signatures(node, " => ")
          : [`{ ${this.signatures(node).join("; ")} }`];
      case "new":
        return [this.surroundings.className(node.callee) ?? "unknown"];
      case "reference": {
        const stated = this.hinted(this.surroundings.hints.get(node.variable), node.span);
        return stated === undefined ? kindNames(typeOf(node)) : [stated];
      }
      default:
        return kindNames(typeOf(node));
    }
  }

  #object({ entries }: ObjectLiteral): string {
    if (entries.length === 0) return "Record<string, unknown>";
    const fields = entries.map(({ key, value }) => `${propertyName(key)}: ${this.value(value)}`);
    return `{ ${fields.join("; ")} }`;
  }
}

export function kindNames(type: T.Type): string[] {
  if (!T.isWithin(type, NAMEABLE)) return ["unknown"];
  return NAMED_KINDS.flatMap(([kind, name]) => (T.overlaps(type, kind) ? name.split(" | ") : []));
}

export function union(types: readonly string[]): string {
  const [first = "never", ...others] = new Set(types);
  if (types.includes("unknown")) return "unknown";
  if (others.length === 0) return first;
  const bindsLoosely = /=>| extends /;
  return [first, ...others].map((one) => (bindsLoosely.test(one) ? `(${one})` : one)).join(" | ");
}

export function propertyName(key: string): string {
  return isIdentifier(key) ? key : String(string(key).raw);
}

function arrayOf(item: string): string {
  return /^[\w.[\]]+$/.test(item) ? `${item}[]` : `Array<${item}>`;
}

/** A rest parameter's hint may give the type of the array or of its items. */
function asArray(type: string): string {
  return /^(?:[^|]*\]|(?:Readonly)?Array<.*>|\(.*\)\[\])$/.test(type) ? type : arrayOf(type);
}
