// The pipeline: text → forms → IR → JavaScript.
import { CompileError, diagnose } from "./diagnostics/diagnostic.js";
import { tooDeep } from "./diagnostics/messages/expansion.js";
import { emitDeclarations } from "./emit/declarations/index.js";
import { emitModule } from "./emit/index.js";
import { MapBuilder } from "./emit/source-map.js";
import { runner } from "./evaluate/run.js";
import { isStackOverflow } from "./expand/errors.js";
import type { Origin } from "./ir/variables.js";
import { checkModule } from "./modules/checks.js";
import type { CompiledModule, ModuleOptions } from "./modules/compilation.js";
import { keepBuiltInsUsedEarly } from "./modules/early-uses.js";
import type { ImportTarget } from "./modules/host.js";
import { link } from "./modules/link.js";
import type { LispModule } from "./modules/lisp-module.js";
import { scanModule } from "./modules/scan.js";
import { Session } from "./modules/session.js";
import { showExpansion } from "./modules/show-expansion.js";
import { defaultSpecifier, targetOf } from "./modules/specifiers.js";
import { transform } from "./optimise/index.js";

export function compileModule(text: string, options: ModuleOptions): CompiledModule {
  try {
    return compileHere(text, options);
  } catch (error) {
    const lacksStack =
      error instanceof CompileError && error.diagnostics.some(({ code }) => code === "too-deep");
    const compiled = lacksStack ? options.host.compileOnLargeStack?.(text, options) : undefined;
    if (!compiled) throw error;
    return compiled;
  }
}

function compileHere(text: string, options: ModuleOptions): CompiledModule {
  const { host, file, specifierFor = defaultSpecifier } = options;
  const session = new Session(host, runner, options.optimise);
  const module = session.read(file, text, options);
  expandAll(module);
  const warnings = session.settle();

  const imports = new Map<string, ImportTarget>();
  const specifierOf = (origin: Origin): string => {
    const target = targetOf(origin, file, host);
    const specifier = specifierFor(target);
    imports.set(specifier, target);
    return specifier;
  };

  return withinStack(module, () => {
    const program = link(module);
    // First, since the passes merge a function's clauses and change it in place.
    const declared = options.declarations ? emitDeclarations(program, specifierOf) : undefined;
    transform(program, session.optimise);
    const map = options.sourceMap === false ? undefined : new MapBuilder(module.source);
    const code = emitModule(program, specifierOf, map?.add);
    return {
      code,
      map: map?.finish() ?? null,
      declarations: declared?.text,
      warnings: [...warnings, ...(declared?.warnings ?? [])],
      dependencies: [...session.dependencies],
      imports: [...imports.values()],
      requires: module.requiredFiles,
      // A string that merely looks like this costs only a slower way of running.
      needsLocation: /\bimport\s*[.(]/.test(code),
    };
  });
}

/** The program's text after macro expansion. */
export function expandModule(text: string, options: ModuleOptions): string {
  const session = new Session(options.host, runner);
  const module = session.read(options.file, text, options);
  module.expansions = new Map();
  expandAll(module);
  session.settle();
  return showExpansion(module);
}

export function expandAll(module: LispModule): void {
  scanModule(module);
  for (const item of module.items) item.node();
  keepBuiltInsUsedEarly(module);
  checkModule(module);
}

/** Macros can build code that nests more deeply than anything that could be written. */
function withinStack<T>({ source }: LispModule, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new CompileError([diagnose(tooDeep, { source, start: 0, end: 0 })]);
  }
}
