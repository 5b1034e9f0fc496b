// Joins a module's expanded items into the program that is written out.
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Node, Sequence, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { javascriptName } from "../ir/spelling.js";
import { type External, Local, type Variable } from "../ir/variables.js";
import { referenceIn, refersTo, rewriteUp, visit } from "../ir/walk.js";
import { Sym, symbol } from "../runtime/symbols.js";
import { Definition } from "./definition.js";
import { findReexport } from "./exports.js";
import { exportOf } from "./importable.js";
import type { Item } from "./item.js";
import { linkDesignators } from "./link-designators.js";
import { openUp } from "./link-open.js";
import type { LispModule } from "./lisp-module.js";
import { ModuleScope } from "./module-scope.js";
import { keyOf, originOf } from "./specifiers.js";

export function link(module: LispModule): Program {
  const span = { source: module.source, start: 0, end: 0 };
  const exports = exportedVariables(module);
  const items = runTimeItems(module, new Set(exports.values()));
  const steps = [...declarations(module), ...stepsOf(items)];
  for (const definition of [...exports.values()]) {
    if (!(definition instanceof Definition && definition.isDynamic)) continue;
    const setter = setterOf(definition);
    steps.push(setter);
    exports.set(definition.setterName, setter.variable);
  }

  const body: Sequence = {
    kind: "sequence",
    span,
    steps,
    result: build.nil(span),
    recursive: true,
  };
  if (module.dialect.coercesCallees === "variables") linkDesignators(body, module);
  const referenced = resolveForeign(body, module);
  if (module.open) openUp(body, module);

  const docs = new Map<Local, string>();
  for (const definition of module.definitions) {
    if (typeof definition.meta.doc === "string") docs.set(definition, definition.meta.doc);
  }
  // A module that is not used at all is there for its effects.
  const isNeeded = (key: string) =>
    module.open || referenced.has(key) || !module.usedModules.has(key);
  const loads = module.requirements
    .flatMap((required) => required.module.origin ?? [])
    .filter((origin) => isNeeded(keyOf(origin)));
  // `eval` can redefine any function, so in an open module none is known.
  const tailCalls = module.open ? "all" : module.settings.tailCalls;
  return {
    body,
    exports,
    loads,
    docs,
    tailCalls,
    multipleValues: module.dialect.multipleValues,
    meetsForms: !!module.preludeFile,
    live: false,
  };
}

function exportedVariables(module: LispModule): Map<string, Local> {
  const exports = new Map<string, Local>();
  const isMentioned = ({ name }: Definition) =>
    module.macros.size > 0 && module.mentions.has(symbol(name));
  for (const definition of module.definitions) {
    const isShown =
      !module.macros.has(definition) && (!definition.isPrivate || isMentioned(definition));
    if (isShown || module.preludeFile) exports.set(definition.exportName, definition);
  }
  for (const { as } of module.preludeFile ? [] : module.reexports) {
    const found = findReexport(module.reexports, as, "variable");
    if (!(found instanceof Definition) || found.module !== module) continue;
    if (!exports.has(javascriptName(as))) exports.set(javascriptName(as), found);
    exports.set(found.exportName, found);
  }
  if (module.defaultExport) exports.set("default", module.defaultExport);
  return exports;
}

/** Leaves out the macros, and the private definitions that only they use. */
function runTimeItems(module: LispModule, exported: ReadonlySet<Local>): Item[] {
  const { items, macros } = module;
  if (module.preludeFile || macros.size === 0) return items;
  const isMacro = ({ definition }: Item) => definition !== undefined && macros.has(definition);
  if (module.open) return items.filter((item) => !isMacro(item));

  const forMacros = reachedFrom(items.filter(isMacro), module);
  const isOptional = (item: Item) =>
    isMacro(item) ||
    (forMacros.has(item) &&
      item.definition &&
      !exported.has(item.definition) &&
      !item.definition.assigned);
  const needed = reachedFrom(
    items.filter((item) => !isOptional(item)),
    module,
  );
  return items.filter((item) => needed.has(item));
}

function reachedFrom(roots: readonly Item[], module: LispModule): Set<Item> {
  const reached = new Set(roots);
  for (const item of reached) {
    visit(item.node(), (node) => {
      const variable = referenceIn(node)?.variable;
      if (variable instanceof Definition && variable.module === module && variable.item) {
        reached.add(variable.item);
      }
    });
  }
  return reached;
}

/** The variables that do not get their first value from a top-level form. */
function declarations(module: LispModule): Step[] {
  return module.definitions
    .filter(({ item, replaces }) => !item || replaces)
    .map((variable) => {
      variable.assigned = true;
      const { replaces, span } = variable;
      const value = replaces ? build.reference(replaces, span) : build.literal(undefined, span);
      return { variable, value };
    });
}

function stepsOf(items: readonly Item[]): Step[] {
  const declared = new Set<Definition>();
  // A defining form may give the name that it defines, which only a REPL shows.
  const hasPoint = (item: Item) => item.definition || item.node().kind !== "constant";
  return items.filter(hasPoint).map((item) => {
    const { definition } = item;
    const value = item.node();
    if (!definition) return build.effect(value);
    if (declared.has(definition) || definition.replaces) {
      return build.effect(build.assign(definition, value, value.span));
    }
    declared.add(definition);
    return { variable: definition, value };
  });
}

/** An ES module's exports can be assigned only from inside it. */
function setterOf(definition: Definition): Step & { variable: Local } {
  const { span } = definition;
  const value = new Local("value");
  const assignment = build.assign(definition, build.reference(value, span), span);
  return {
    variable: new Local(definition.setterName),
    value: build.lambda([value], assignment, span),
  };
}

/** Turns other modules' definitions into imports, and returns the keys of the modules used. */
function resolveForeign(body: Sequence, module: LispModule): Set<string> {
  const referenced = new Set<string>();
  const imported = new Map<Variable, External>();
  const importOf = (definition: Definition): External => {
    const { exportName, name, setterName } = definition;
    const origin = originOf(definition.module, module);
    const found = imported.get(definition) ?? {
      ...exportOf(origin, exportName, name),
      setter: exportOf(origin, setterName, setterName),
    };
    imported.set(definition, found);
    return found;
  };

  rewriteUp(body, (node) => {
    const named = referenceIn(node);
    if (named?.variable instanceof Definition && named.variable.module !== module) {
      named.variable = importOf(named.variable);
    }
    if (named?.variable.kind !== "external") return withoutHomes(node, module);
    const { origin, setter } = named.variable;
    referenced.add(keyOf(origin));
    return node.kind === "assign" && setter ? build.callTo(setter, [node.value], node.span) : node;
  });
  return referenced;
}

/** Only the prelude's templates can find their home again once they are written out. */
function withoutHomes(node: Node, module: LispModule): Node {
  const { preludeFile } = module;
  if (node.kind === "constant" && module.homeFor(node.value)) {
    const isOwn = node.value instanceof ModuleScope && node.value.module === module;
    return build.literal(isOwn && preludeFile ? preludeFile.path : null, node.span);
  }
  if (preludeFile || node.kind !== "call") return node;
  const [first] = node.operands;
  if (first?.kind !== "literal" && first?.kind !== "constant") return node;
  if (refersTo(node.callee, helpers.templateKeyword)) return first;
  if (!refersTo(node.callee, helpers.rename)) return node;
  const name = first.value instanceof Sym ? first.value.base : symbol(String(first.value));
  return build.constant(name, node.span);
}
