// Loads and runs the modules that a live top level requires.
import { unloadableModule } from "../diagnostics/messages/evaluation.js";
import { missingExport } from "../diagnostics/messages/modules.js";
import { nearest } from "../diagnostics/suggest.js";
import { Abandoned } from "../expand/errors.js";
import { checkModule } from "../modules/checks.js";
import type { Requirement } from "../modules/findings.js";
import type { LispModule } from "../modules/lisp-module.js";
import { scanModule } from "../modules/scan.js";
import { keyOf } from "../modules/specifiers.js";
import { isObject } from "../runtime/collection.js";
import { itemSteps, namespaceOf } from "./run.js";
import type { Steps } from "./steps.js";

/** Runs each of `requirements` that has not run, after those that it requires in turn. */
export function* startAll(requirements: readonly Requirement[], module: LispModule): Steps<void> {
  for (const requirement of requirements) {
    const { origin } = requirement.module;
    if (origin?.kind === "javascript") yield* load(requirement, module);
    const required = origin?.kind === "lisp" ? module.session.module(origin.file) : undefined;
    if (required && !required.started) yield* start(required);
  }
}

function* start(module: LispModule): Steps<void> {
  const { session } = module;
  module.started = true;
  try {
    scanModule(module);
    for (const item of module.items) item.node();
    checkModule(module);
    session.settle();
    yield* startAll(module.requirements, module);
    for (const item of module.items) if (!item.ran) yield* itemSteps(item);
  } catch (error) {
    // Requiring it again must try again, and not find it half run.
    session.forget(module);
    throw error;
  }
}

/** Loads a JavaScript module now, so that a mistake in naming it shows where it was made. */
function* load(requirement: Requirement, module: LispModule): Steps<void> {
  const { written, span, referred } = requirement;
  const { origin } = requirement.module;
  if (origin?.kind !== "javascript") return;
  const { host, provided } = module.session;
  let names: string[];
  try {
    // A module that awaits can be loaded only by `import`.
    if (!provided.has(keyOf(origin)) && !origin.attributes) {
      const start = () => host.import?.(written, origin.importer);
      const imported = yield { span, start, optional: true };
      if (isObject(imported)) provided.set(keyOf(origin), imported);
    }
    names = Object.keys(namespaceOf(origin, module));
  } catch (error) {
    const reason = String(isObject(error) ? error.message : error).replace(/\n[^]*/, "");
    throw new Abandoned(unloadableModule(written, reason), span);
  }
  for (const name of referred) {
    const found = requirement.module.find(name, "variable");
    if (names.includes(found?.kind === "external" ? found.exportName : name)) continue;
    if (names.includes(name)) continue;
    throw new Abandoned(missingExport(name, written, nearest(name, names)), span);
  }
}
