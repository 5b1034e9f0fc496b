// Rewrites an ES module as CommonJS, for Jest's default mode.
//
// The code keeps its columns and moves down one line, so its source map still holds. Imports stay
// live, as cycles and `set!` need, because they are getters on the object of a `with` statement.
import { parse, type AnyNode, type Identifier, type Literal, type Pattern } from "acorn";
import { pathToFileURL } from "node:url";
import { nodesOf } from "../scan.js";

/** Each is as long as the syntax that it replaces. */
const DEFAULT = { name: "$osier$", declaration: "const $osier$=" };
const META = "$osier$meta";
const LOAD = "$load$";

const HELPERS = [
  `const $get$ = (object, name, get) => Object.defineProperty(object, name, { get, enumerable: true });`,
  `const $require$ = (id, m = require(id)) => (m?.__esModule ? m : { ...m, default: m });`,
  `const ${LOAD} = async (id) => $require$(id), $imports$ = Object.create(null), $exports$ = exports;`,
  `Object.defineProperty(exports, "__esModule", { value: true });`,
].join(" ");

const quote = JSON.stringify;

export function toCommonJs(code: string, file: string, spell: (specifier: string) => string) {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const characters = code.split("");
  const overwrite = (start: number, end: number, text = "") => {
    for (let at = start; at < end; at++) {
      if (characters[at] !== "\n") characters[at] = text[at - start] ?? " ";
    }
  };

  // Exports are defined before anything is required, for the sake of cycles.
  const getters: string[] = [];
  const loads: string[] = [];
  const define = (object: string, name: string, value: string) =>
    getters.push(`$get$(${object}, ${quote(name)}, () => ${value});`);
  const load = (source: Literal) => {
    const name = `$module$${loads.length}`;
    loads.push(`const ${name} = $require$(${quote(spell(String(source.value)))});`);
    return name;
  };
  const member = (module: string, name: Identifier | Literal) =>
    `${module}[${quote(nameOf(name))}]`;

  for (const node of nodesOf(program)) {
    if (node.type === "MetaProperty" && node.meta.name === "import")
      overwrite(node.start, node.end, META);
    if (node.type === "ImportExpression") overwrite(node.start, node.start + LOAD.length, LOAD);
  }
  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      const module = load(node.source);
      for (const each of node.specifiers) {
        const whole = each.type === "ImportDefaultSpecifier" ? `${module}.default` : module;
        define(
          "$imports$",
          each.local.name,
          "imported" in each ? member(module, each.imported) : whole,
        );
      }
      overwrite(node.start, node.end, ";");
    } else if (node.type === "ExportNamedDeclaration") {
      const module = node.source && load(node.source);
      for (const { local, exported } of node.specifiers) {
        define("$exports$", nameOf(exported), module ? member(module, local) : nameOf(local));
      }
      for (const name of declaredNames(node.declaration)) define("$exports$", name, name);
      overwrite(node.start, node.declaration?.start ?? node.end, ";");
    } else if (node.type === "ExportDefaultDeclaration") {
      const [name] = declaredNames(node.declaration);
      define("$exports$", "default", name ?? DEFAULT.name);
      overwrite(
        node.start,
        node.start + DEFAULT.declaration.length,
        name ? ";" : DEFAULT.declaration,
      );
    } else if (node.type === "ExportAllDeclaration") {
      const module = load(node.source);
      if (node.exported) define("$exports$", nameOf(node.exported), module);
      else
        loads.push(
          `for (const name in ${module}) if (name !== "default" && !Object.hasOwn($exports$, name)) $get$($exports$, name, () => ${module}[name]);`,
        );
      overwrite(node.start, node.end, ";");
    }
  }

  const meta = `const ${META} = { url: ${quote(pathToFileURL(file).href)}, filename: ${quote(file)} };`;
  const opening = `with ($imports$) (() => { "use strict"; ${[...getters, ...loads].join(" ")}`;
  return `${HELPERS} ${meta} ${opening}\n${characters.join("")}\n})();\n`;
}

function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

function declaredNames(node: AnyNode | null | undefined): string[] {
  if (node?.type === "VariableDeclaration")
    return node.declarations.flatMap(({ id }) => boundNames(id));
  const isNamed = node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration";
  return isNamed && node.id ? [node.id.name] : [];
}

function boundNames(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => boundNames("value" in each ? each.value : each));
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    default:
      return [];
  }
}
