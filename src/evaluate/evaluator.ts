// `createEvaluator`: a live top level for a JavaScript program to embed.
import { type DialectName, DIALECTS } from "../dialects.js";
import type { Host } from "../modules/host.js";
import { withOutput } from "../runtime/output.js";
import { printerOf } from "./printer.js";
import { createTopLevel } from "./top-level.js";

export type Values = Readonly<Record<string, unknown>>;

export interface EvaluatorOptions {
  readonly dialect?: DialectName;
  readonly globals?: Values;
  readonly output?: (text: string) => void;
}

export interface Evaluator {
  eval(source: unknown, values?: Values): unknown;
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  print(value: unknown): string;
}

export function evaluatorOn(host: Host, file: string, options: EvaluatorOptions): Evaluator {
  const { dialect = "osier", globals = {}, output } = options;
  const live = createTopLevel({ host, dialect, file });
  for (const [name, value] of Object.entries(globals)) live.set(name, value);
  const printing = <T>(action: () => T) => (output ? withOutput(output, action) : action());
  return {
    eval: (source, values = {}) =>
      printing(() =>
        live.binding(values, () =>
          typeof source === "string" ? live.evalText(source) : live.eval(source),
        ),
      ),
    get: (name) => live.get(name),
    set: (name, value) => void live.set(name, value),
    print: printerOf(DIALECTS[dialect], live.module.prelude),
  };
}
