// Runs IR inside the compiler, for macros and for live top levels. It goes through the same passes
// and emitter as any module, and becomes a function whose parameters are all that it refers to.
import { emitFunction } from "../emit/index.js";
import { Abandoned, placeOf } from "../expand/errors.js";
import * as build from "../ir/build.js";
import { clone } from "../ir/clone.js";
import { helpers } from "../ir/helpers.js";
import type { Node, Sequence } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { type External, Local, type Origin } from "../ir/variables.js";
import { referenceIn, rewriteChildren, rewriteUp } from "../ir/walk.js";
import { explainUnknown } from "../modules/checks.js";
import { Definition } from "../modules/definition.js";
import type { Item } from "../modules/item.js";
import { bindSelfCalls } from "../modules/link-open.js";
import type { LispModule } from "../modules/lisp-module.js";
import type { ModuleNamespace } from "../modules/prelude-bundle.js";
import { scanAhead, scanModule } from "../modules/scan.js";
import type { Runner } from "../modules/session.js";
import { isRelative, keyOf } from "../modules/specifiers.js";
import { transform } from "../optimise/index.js";
import { duringExpansion } from "../runtime/expansion.js";
import type { Steps } from "./steps.js";
import { topLevelOf } from "./top-level.js";
import { type Mapping, traced } from "./traces.js";

interface Runnable {
  readonly awaits: boolean;
  /** Gives the node's value, or a promise of it if the node awaits. */
  run(): unknown;
}

export const runner: Runner = { run: runNode, fill: fillCell };

function runNode(node: Node, module: LispModule): unknown {
  return prepare(node, module).run();
}

function fillCell(definition: Definition): void {
  const { module, name } = definition;
  if (!definition.item && !module.live) scanAhead(module);
  const { item } = definition;
  if (item && !(module.live && item.ran)) {
    runItem(item);
    for (const extension of definition.extensions) if (!extension.ran) runItem(extension);
    return;
  }
  if (definition.replaces) {
    definition.cell.value = runNode(build.reference(definition.replaces, definition.span), module);
    return;
  }
  const use = module.unknown.find((unknown) => unknown.definition === definition);
  if (module.live || definition.defined || !use)
    throw new ReferenceError(module.dialect.unbound(name));
  throw new Abandoned(explainUnknown(use), placeOf(use.where));
}

function runItem(item: Item): unknown {
  return runPrepared(item, () => prepareItem(item));
}

/** Runs an item of a live top level, or of a module that one requires. It may await. */
export function* itemSteps(item: Item): Steps<unknown> {
  const runnable = prepareItem(item);
  const start = () => runPrepared(item, () => runnable);
  return runnable.awaits ? yield { span: item.form.span, start } : start();
}

function runPrepared(item: Item, prepared: () => Runnable): unknown {
  // A value outlives the macro call that happens to need it first.
  return duringExpansion(null, () =>
    item.module.session.demand(item, "run", () => {
      const runnable = prepared();
      item.ran = true;
      return runnable.run();
    }),
  );
}

function prepareItem(item: Item): Runnable {
  const node = item.node();
  if (item.failed) throw new Abandoned();
  return prepare(node, item.module, item.definition);
}

function prepare(original: Node, module: LispModule, definition?: Definition): Runnable {
  const { span } = original;
  const values = new Map<Local, unknown>();
  const parameters = new Map<unknown, Local>();
  const embed = (value: unknown, name: string, at: Node): Node => {
    const parameter = parameters.get(value) ?? new Local(name);
    parameters.set(value, parameter);
    values.set(parameter, value);
    return build.reference(parameter, at.span);
  };

  // The module may yet be written out, and passes change what they are given.
  let result = clone(original);
  const steps: Sequence["steps"] = [];
  if (module.dialect.coercesCallees === "variables") {
    const topLevel: Node = { kind: "intrinsic", span, name: "top-level" };
    steps.push(build.effect(build.callTo(helpers.offerLive, [topLevel], span)));
  }
  if (definition) {
    if (result.kind === "lambda") bindSelfCalls(result, definition);
    const named = new Local(definition.name);
    steps.push({ variable: named, value: result });
    const target = build.reference(definition, span);
    result = { kind: "assign", span, target, value: build.reference(named, span) };
  }
  const body: Sequence = { kind: "sequence", span, steps, result, recursive: true };

  rewriteUp(body, (node) => {
    if (node.kind === "intrinsic" && node.name === "top-level") {
      return embed(topLevelOf(module), "top-level", node);
    }
    const variable = referenceIn(node)?.variable;
    if (!(variable instanceof Definition)) return node;
    const place = build.member(
      embed(variable.cell, `${variable.name}-cell`, node),
      "value",
      node.span,
    );
    return node.kind === "assign" ? { ...node, target: place } : place;
  });

  const program: Program = {
    body,
    exports: new Map(),
    loads: [],
    docs: new Map(),
    // Each definition is compiled alone, so only general tail calls can join them.
    tailCalls: module.live ? module.settings.tailCalls : "all",
    multipleValues: module.dialect.multipleValues,
    meetsForms: true,
    live: true,
  };
  transform(program, module.session.optimise);

  const embedOutside = (node: Node): Node => {
    if (node.kind === "constant" && !(node.value instanceof RegExp)) {
      return embed(node.value, "constant", node);
    }
    if (node.kind === "intrinsic" && node.name === "import.meta") {
      return embed({ url: module.session.host.url(module.file) }, "import-meta", node);
    }
    if (node.kind === "intrinsic" && node.name === "import") {
      return embed((specifier: string) => importLive(specifier, module), "import-async", node);
    }
    if (node.kind === "specifier" && node.origin.kind !== "runtime") {
      return build.literal(node.origin.specifier, node.span);
    }
    if (node.kind !== "reference" || node.variable.kind === "local") {
      return rewriteChildren(node, embedOutside);
    }
    const { name, exportName, assigned } = node.variable;
    const namespace = lazyNamespace(node.variable, module);
    if (exportName === "*") return embed(namespace.value, name, node);
    if (node.variable.origin.kind === "runtime" && !assigned) {
      return embed(namespace.value[exportName], name, node);
    }
    const loaded = build.member(embed(namespace, `${name}-module`, node), "value", node.span);
    return build.member(loaded, exportName, node.span);
  };
  embedOutside(body);

  const mappings: Mapping[] = [];
  const { code, names, awaits } = emitFunction(
    program,
    [...values.keys()],
    (line, column, origin) => mappings.push({ line: line + 1, column, origin }),
  );
  const strict = `"use strict";\n${code}`;
  const text = module.session.live ? traced(strict, mappings) : strict;
  const Maker = awaits ? AsyncFunction : Function;
  return { awaits, run: () => Maker(...names, text)(...values.values()) };
}

const AsyncFunction = async function () {}.constructor;

/** A module is loaded only if the code that names it is reached. */
function lazyNamespace({ origin }: External, module: LispModule) {
  let loaded: ModuleNamespace | undefined;
  return {
    get value(): ModuleNamespace {
      return (loaded ??= namespaceOf(origin, module));
    },
  };
}

async function importLive(specifier: string, module: LispModule): Promise<ModuleNamespace> {
  const { host } = module.session;
  const origin = module.originOf(specifier);
  if (origin.kind === "javascript" && host.import) return host.import(specifier, module.file);
  return namespaceOf(origin, module);
}

export function namespaceOf(origin: Origin, { session }: LispModule): ModuleNamespace {
  const { host } = session;
  switch (origin.kind) {
    case "runtime": {
      const found = session.runtimeModule(origin.path);
      if (!found) throw new Error(`the prelude has not loaded ${origin.path}`);
      return found;
    }
    case "javascript": {
      const { specifier, importer } = origin;
      if (isRelative(specifier)) session.dependencies.add(host.join(specifier, importer));
      return session.provided.get(keyOf(origin)) ?? host.require(specifier, importer);
    }
    case "lisp": {
      const module = session.module(origin.file);
      if (!module) throw new Error(`cannot find the module ${origin.specifier}`);
      scanModule(module);
      const { definitions, defaultExport, macros } = module;
      const namespace = {};
      for (const definition of defaultExport ? [...definitions, defaultExport] : definitions) {
        if (definition.isPrivate || macros.has(definition)) continue;
        const get = () => definition.cell.value;
        Object.defineProperty(namespace, definition.exportName, { get, enumerable: true });
      }
      return namespace;
    }
  }
}
