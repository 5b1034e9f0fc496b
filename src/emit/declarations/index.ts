// A module's TypeScript declarations: from its hints, from inference, and otherwise `unknown`.
//
//   (defn area "The area." [^number r] (* 3 r r))   →   /** The area. */
//                                                       export function area(r: number): number;
import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { badTypeHint } from "../../diagnostics/messages/modules.js";
import type { Class, Node } from "../../ir/nodes.js";
import type { Program } from "../../ir/program.js";
import { freeSpelling, javascriptName, RESERVED_WORDS } from "../../ir/spelling.js";
import type { External, Local, Origin, Variable } from "../../ir/variables.js";
import { string } from "../estree.js";
import { comment } from "../print.js";
import { analyse, type Analysis } from "./analyse.js";
import { declareMembers } from "./classes.js";
import { kindNames, propertyName, TypeWriter, union } from "./types.js";

export interface Declarations {
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
}

/** Names that a declaration may not take, or that would hide a type which the others use. */
const UNAVAILABLE = ["undefined", "globalThis", "Symbol"];
const TYPE_NAMES = `Array AsyncGenerator Generator Promise Record RegExp any bigint boolean never
  number object string symbol unknown`.split(/\s+/);

/** The exports that exist only for other modules' macros and `binding` forms. */
const INTERNAL_EXPORT = /^(?:set|private)\$./;

export function emitDeclarations(
  program: Program,
  specifierOf: (origin: Origin) => string,
): Declarations {
  return new Declarer(analyse(program), specifierOf).declareAll();
}

class Declarer {
  /** Whatever gets a name here is declared, so a private class is as soon as a type names it. */
  readonly #names = new Map<Variable, string>();
  readonly #taken = new Set([...RESERVED_WORDS, ...UNAVAILABLE]);
  readonly #warnings = new Map<string, Diagnostic>();
  readonly #types: TypeWriter;

  constructor(
    private readonly analysis: Analysis,
    private readonly specifierOf: (origin: Origin) => string,
  ) {
    this.#types = new TypeWriter({
      hints: analysis.hints,
      className: (node) => this.#ownClassName(node),
      badHint: (hint, span) =>
        this.#warnings.set(hint, diagnose(badTypeHint(hint), span, "warning")),
    });
  }

  declareAll(): Declarations {
    const exports = [...this.analysis.exports].filter(([name]) => !INTERNAL_EXPORT.test(name));
    for (const [name, variable] of exports) this.#nameOf(variable, name);
    // A hint may name any class of the module.
    for (const [variable, { kind }] of this.analysis.values) {
      if (kind === "class") this.#nameOf(variable);
    }

    const imports: string[] = [];
    const declarations: string[] = [];
    for (const [variable, name] of this.#names) {
      if (variable.kind === "external") imports.push(this.#import(variable, name));
      else declarations.push(this.#declare(variable, name));
    }
    const renamed = exports
      .filter(([name, variable]) => this.#nameOf(variable) !== name)
      .map(([name, variable]) => `${this.#nameOf(variable)} as ${name}`);
    // Without an export list, even an empty one, TypeScript takes every declaration as exported.
    const list = renamed.length > 0 ? `export { ${renamed.join(", ")} };\n` : "export {};\n";
    const text = [imports.join(""), ...declarations, list].filter((part) => part).join("\n");
    return { text, warnings: [...this.#warnings.values()] };
  }

  #nameOf(variable: Variable, exportName = "default"): string {
    const known = this.#names.get(variable);
    if (known !== undefined) return known;
    const isType = variable.kind === "external" || this.#valueOf(variable)?.kind === "class";
    const name = freeSpelling(
      exportName === "default" ? javascriptName(variable.name) : exportName,
      (one) => this.#taken.has(one) || (isType && TYPE_NAMES.includes(one)),
    );
    this.#taken.add(name);
    this.#names.set(variable, name);
    return name;
  }

  /** What a variable holds for good. */
  #valueOf(variable: Variable): Node | undefined {
    if (variable.kind === "external" || variable.assigned) return undefined;
    return this.analysis.values.get(variable);
  }

  #ownClass(node: Node | undefined): [Local, Class] | undefined {
    if (node?.kind !== "reference") return undefined;
    for (const [variable, value] of this.analysis.values) {
      if (value.kind !== "class" || variable.assigned) continue;
      if (node.variable === variable || node.variable === value.self) return [variable, value];
    }
    return undefined;
  }

  #ownClassName(node: Node): string | undefined {
    const [variable] = this.#ownClass(node) ?? [];
    return variable && this.#nameOf(variable);
  }

  #import({ origin, exportName }: External, name: string): string {
    const what = exportName === "*" ? `* as ${name}` : `{ ${propertyName(exportName)} as ${name} }`;
    return `import ${what} from ${string(this.specifierOf(origin)).raw};\n`;
  }

  #declare(variable: Local, name: string): string {
    const doc = this.analysis.docs.get(variable);
    const keyword = this.analysis.exports.get(name) === variable ? "export" : "declare";
    return this.#statements(variable, name)
      .map((statement) => `${doc === undefined ? "" : comment(doc)}${keyword} ${statement}\n`)
      .join("");
  }

  #statements(variable: Local, name: string): string[] {
    const first = this.analysis.values.get(variable);
    const value = this.#valueOf(variable);
    // On a `defn`, the hint of the name is that of the result.
    const isResultHint = first?.kind === "lambda" && first.clauses.every(({ hint }) => hint);
    const stated = first && !isResultHint && this.#types.hinted(variable.hint, first.span);
    const declaration = (type: string) => [`${value ? "const" : "let"} ${name}: ${type};`];
    if (stated) return declaration(stated);
    if (!value) return declaration(union(kindNames(variable.type)));

    if (value.kind === "class") return [this.#class(value, name)];
    if (value.kind === "lambda") {
      return this.#types.signatures(value).map((signature) => `function ${name}${signature};`);
    }
    const aliased = value.kind === "reference" && this.#valueOf(value.variable) && value.variable;
    const isAlias = aliased && aliased !== variable;
    return declaration(isAlias ? `typeof ${this.#nameOf(aliased)}` : this.#types.value(value));
  }

  #class(node: Class, name: string): string {
    const parent = node.parent && this.#parentName(node.parent);
    const line = new Set([node]);
    for (const one of line) line.add(this.#ownClass(one.parent)?.[1] ?? node);
    const ancestry = { isDeclared: parent !== undefined, known: [...line].slice(1) };
    const members = declareMembers(node, ancestry, this.#types);
    const body = members.map((member) => `  ${member}\n`).join("");
    return `class ${name}${parent === undefined ? "" : ` extends ${parent}`} {\n${body}}`;
  }

  #parentName(parent: Node): string | undefined {
    if (parent.kind === "global") return `globalThis.${parent.name}`;
    const isImported =
      parent.kind === "reference" &&
      parent.variable.kind === "external" &&
      parent.variable.origin.kind !== "runtime";
    return isImported ? this.#nameOf(parent.variable) : this.#ownClassName(parent);
  }
}
