// Finds the specifiers in a JavaScript file, so that they can be followed and respelt.
import { parse, type AnyNode, type Program } from "acorn";
import { isRecord } from "./paths.js";

export interface Reference {
  readonly kind: "import" | "import()" | "require";
  readonly specifier: string;
  /** The offsets of the string literal, quotes included. */
  readonly start: number;
  readonly end: number;
}

export interface Scan {
  /** Whether it parses only as an ES module. */
  readonly isModule: boolean;
  readonly references: readonly Reference[];
}

export const isJavaScriptFile = (file: string) => /\.[cm]?js$/i.test(file);

/** Text that is not JavaScript has no references; Node reports it when it is loaded. */
export function scanJavaScript(text: string): Scan {
  const script = tryParse(text, "commonjs");
  const program = script ?? tryParse(text, "module");
  const nodes = [...nodesOf(program)];
  const requires = new Set(["require", ...nodes.flatMap((node) => createdRequire(node) ?? [])]);
  const references = nodes.flatMap((node) => referenceAt(node, requires) ?? []);
  return { isModule: !script, references: references.sort((a, b) => a.start - b.start) };
}

/** The text with each specifier replaced by what `spell` gives for it. */
export function respell(text: string, scan: Scan, spell: (reference: Reference) => string): string {
  let result = "";
  let copied = 0;
  for (const reference of scan.references) {
    const specifier = spell(reference);
    if (specifier === reference.specifier) continue;
    result += text.slice(copied, reference.start) + JSON.stringify(specifier);
    copied = reference.end;
  }
  return result + text.slice(copied);
}

/** Every node of a tree, in no particular order. */
export function* nodesOf(root: AnyNode | undefined): Generator<AnyNode> {
  const pending: unknown[] = [root];
  while (pending.length > 0) {
    const value = pending.pop();
    if (typeof value !== "object" || value === null) continue;
    if (isNode(value)) yield value;
    for (const child of Object.values(value)) pending.push(child);
  }
}

function tryParse(text: string, sourceType: "commonjs" | "module"): Program | undefined {
  try {
    return parse(text, { ecmaVersion: "latest", sourceType });
  } catch {
    return undefined;
  }
}

function isNode(value: unknown): value is AnyNode {
  return isRecord(value) && typeof value.type === "string";
}

/** The name that `const name = createRequire(…)` declares. */
function createdRequire(node: AnyNode): string | undefined {
  if (node.type !== "VariableDeclarator" || node.init?.type !== "CallExpression") return undefined;
  return nameOf(node.init.callee).startsWith("createRequire") ? nameOf(node.id) : undefined;
}

const nameOf = (node: AnyNode) => (node.type === "Identifier" ? node.name : "");

function referenceAt(node: AnyNode, requires: ReadonlySet<string>): Reference | undefined {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return literal("import", node.source);
    case "ImportExpression":
      return literal("import()", node.source);
    case "CallExpression":
      return requires.has(nameOf(node.callee)) ? literal("require", node.arguments[0]) : undefined;
    default:
      return undefined;
  }
}

function literal(kind: Reference["kind"], node: AnyNode | null | undefined): Reference | undefined {
  if (node?.type !== "Literal" || typeof node.value !== "string") return undefined;
  return { kind, specifier: node.value, start: node.start, end: node.end };
}
