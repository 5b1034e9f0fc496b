// In the dialects, a function of no arguments named `test-…` is a test.
import { pathToFileURL } from "node:url";
import { printerOf } from "../../evaluate/printer.js";
import { runner } from "../../evaluate/run.js";
import { accepts } from "../../ir/facts.js";
import type { Definition } from "../../modules/definition.js";
import { scanModule } from "../../modules/scan.js";
import { type Preferences, Session } from "../../modules/session.js";
import { addTest } from "../../runtime/test-runner.js";
import { createNodeHost } from "../host.js";

/** Registers those of `file`, once it has run. If it cannot run, Node reports that. */
export async function addTestFunctions(file: string, preferences: Preferences): Promise<void> {
  const exports: Record<string, unknown> | undefined = await import(pathToFileURL(file).href).catch(
    () => undefined,
  );
  const host = createNodeHost();
  const module =
    exports && new Session(host, runner).read(file, host.read(file) ?? "", preferences);
  if (!module?.dialect.testsByName) return;
  scanModule(module);
  const print = printerOf(module.dialect, module.prelude);
  for (const definition of module.definitions) {
    const run = exports?.[definition.exportName];
    if (!isTest(definition) || typeof run !== "function") continue;
    const { name, span } = definition;
    const { line } = span.source.position(span.start);
    addTest(name, file, line, async () => {
      const result: unknown = await run();
      const hasPassed = result !== false && result != null;
      return hasPassed ? [] : [`${span.source.name}:${line}: (${name}) gave ${print(result)}`];
    });
  }
}

function isTest({ name, item }: Definition): boolean {
  const arity = name.startsWith("test-") ? item?.arity() : undefined;
  return arity !== undefined && accepts(arity, 0);
}
