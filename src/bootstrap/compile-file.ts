// Compiles one file of a prelude, and describes what it defines.
import { readFileSync } from "node:fs";
import { expandAll } from "../compile.js";
import { CompileError } from "../diagnostics/diagnostic.js";
import { Source } from "../diagnostics/source.js";
import { isDialectName } from "../dialect-names.js";
import { DIALECTS } from "../dialects.js";
import { emitModule } from "../emit/index.js";
import { runner } from "../evaluate/run.js";
import { namespaceOf } from "../expand/binders.js";
import { expectSymbol } from "../expand/errors.js";
import { metaOf, partsOf, textOf } from "../expand/forms.js";
import type { Arity } from "../ir/facts.js";
import type { Program } from "../ir/program.js";
import type { External, Origin, Variable } from "../ir/variables.js";
import { visit } from "../ir/walk.js";
import { Definition } from "../modules/definition.js";
import { encodeFacts, type GlobalName } from "../modules/facts-codec.js";
import { link } from "../modules/link.js";
import type { LispModule } from "../modules/lisp-module.js";
import { Prelude } from "../modules/prelude.js";
import type { PreludeBundle, PreludeEntry, PreludeFile } from "../modules/prelude-bundle.js";
import { Session } from "../modules/session.js";
import { createNodeHost } from "../node/host.js";
import { transform } from "../optimise/index.js";
import { readHeader } from "../read/header.js";
import { readAll } from "../read/reader.js";
import { printValue } from "../runtime/printing.js";
import { toArray } from "../runtime/seqs.js";
import { FACT_KEYS, readFacts } from "./facts.js";

export interface PreludeJob {
  readonly source: string;
  /** Of the output, after `osier/`. */
  readonly path: string;
  /** The prelude so far. */
  readonly bundle: PreludeBundle;
  specifierOf(path: string): string;
  /** Adds a module of the runtime to the bundle. */
  preload(path: string): Promise<unknown>;
}

export async function compilePreludeFile(
  job: PreludeJob,
): Promise<{ code: string; description: PreludeFile }> {
  const module = await readModule(job);
  expandAll(module);
  for (const definition of module.definitions) definition.facts = readFacts(definition);
  module.session.settle();

  const aliases = new Map(
    module.definitions.map((definition) => [definition, aliasedExport(definition)]),
  );
  // A dialect's functions follow its conventions, whichever language they are written in.
  const { name } = job.bundle;
  const multipleValues = isDialectName(name) && DIALECTS[name].multipleValues;
  const program = { ...link(module), multipleValues };
  transform(program, true);
  markDroppable(program);
  const specifierOf = (origin: Origin) =>
    origin.kind === "runtime" ? job.specifierOf(origin.path) : origin.specifier;

  const description: PreludeFile = {
    path: job.path,
    library: module.name?.startsWith("clojure.") ? module.name : undefined,
    ownDialect: module.preludeFile?.ownDialect ?? false,
    aliases: Object.fromEntries(
      module.requirements.flatMap(({ alias, written }) =>
        alias ? [[alias, written.replace(/^osier\//, "")]] : [],
      ),
    ),
    entries: module.definitions.map((definition) =>
      entryFor(definition, aliases.get(definition), job),
    ),
    reexports: module.reexports.map(({ name, as }) => ({
      name: expectSymbol(name).name,
      as,
      namespace: namespaceOf(metaOf(name.form)) ?? defaultNamespace(job, true),
    })),
  };
  return { code: emitModule(program, specifierOf), description };
}

async function readModule(job: PreludeJob): Promise<LispModule> {
  const host = createNodeHost(() => job.bundle);
  const source = new Source(host.displayName(job.source), readFileSync(job.source, "utf8"));
  // Macros can call the runtime while the file is being compiled, and cannot wait for it to load.
  for (const [, path] of source.text.matchAll(/"osier\/([\w/.-]+\.js)"/g))
    if (path) await job.preload(path);

  const header = readHeader(source);
  const dialect = DIALECTS[header.dialect ?? "osier"];
  const { forms, diagnostics } = readAll(source, dialect.syntax, { start: header.start });
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
  const module = new Session(host, runner).create({
    file: job.source,
    source,
    dialect,
    prelude: new Prelude(job.bundle),
    tailCalls: header.tailCalls ?? dialect.tailCalls,
    preludeFile: { path: job.path, ownDialect: dialect.name !== "osier" },
  });
  for (const form of forms) module.add(form);
  return module;
}

/** What `(def first seqs/first)` stands for. Programs can then import that directly. */
function aliasedExport({ item, assigned }: Definition): External | undefined {
  const value = item?.node();
  const variable = value?.kind === "reference" && !assigned ? value.variable : undefined;
  return variable?.kind === "external" && variable.origin.kind === "runtime" ? variable : undefined;
}

/** Loading a prelude module has no effects, and bundlers need telling. */
function markDroppable({ body }: Program): void {
  for (const { variable, value } of body.steps) {
    visit(value, (node) => {
      if (variable && (node.kind === "call" || node.kind === "new")) node.droppable = true;
      return node.kind !== "lambda";
    });
  }
}

function defaultNamespace(
  { bundle }: PreludeJob,
  isFunction: boolean,
): "function" | "variable" | undefined {
  if (!isDialectName(bundle.name) || !DIALECTS[bundle.name].twoNamespaces) return undefined;
  return isFunction ? "function" : "variable";
}

function entryFor(
  definition: Definition,
  alias: External | undefined,
  job: PreludeJob,
): PreludeEntry {
  const { module, meta, name, facts, span } = definition;
  const isMacro = module.macros.has(definition);
  const arity = definition.item?.arity() ?? arityIn(definition) ?? alias?.arity;
  const as = meta.as === undefined ? [name] : [meta.as].flat().flatMap((one) => textOf(one) ?? []);
  const arglists = partsOf({ form: meta.arglists ?? null, span }).map(({ form }) =>
    typeof form === "string" ? form : printValue(form),
  );
  const nameOf = (variable: Variable): GlobalName | undefined => {
    if (variable instanceof Definition) return { path: job.path, name: variable.name };
    if (variable.kind === "local" || variable.origin.kind !== "runtime") return undefined;
    const source = module.prelude.sourceOf(variable);
    return source
      ? { path: source.file.path, name: source.entry.name }
      : { path: variable.origin.path, name: variable.exportName };
  };
  const allFacts = { ...alias?.facts, ...facts };
  return {
    name,
    visibleAs: definition.isPrivate ? [] : as,
    namespace:
      definition.namespace ??
      defaultNamespace(job, isMacro ? meta.identifier !== "only" : arity !== undefined),
    macro: isMacro || undefined,
    path: alias?.origin.kind === "runtime" ? alias.origin.path : job.path,
    exportName: alias?.exportName ?? definition.exportName,
    setter: definition.isDynamic ? definition.setterName : undefined,
    assigned: definition.assigned || undefined,
    arity,
    meta: { ...plainMeta(definition), ...(arglists.length > 0 && { arglists }) },
    facts: !isMacro && Object.keys(allFacts).length > 0 ? encodeFacts(allFacts, nameOf) : undefined,
  };
}

function arityIn({ meta, span }: Definition): Arity | undefined {
  if (meta.arglists == null) return undefined;
  return toArray(meta.arglists).map((form) => {
    const names = partsOf({ form, span }).map((part) => textOf(part.form));
    return names.includes("&") ? [names.indexOf("&"), null] : [names.length, names.length];
  });
}

function plainMeta({ meta }: Definition): Record<string, unknown> {
  const kept = Object.entries(meta).flatMap(([key, value]): [string, unknown][] => {
    const plain = typeof value === "boolean" || typeof value === "number" ? value : textOf(value);
    return plain === undefined || FACT_KEYS.has(key) || key === "as" ? [] : [[key, plain]];
  });
  return Object.fromEntries(kept);
}
