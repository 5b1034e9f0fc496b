// `createEvaluator`: a live top level for a JavaScript program to embed.
import { DIALECT_NAMES, type DialectName } from "../dialect-names.js";
import { Source } from "../diagnostics/source.js";
import type { Allow } from "../expand/permissions.js";
import type { Host } from "../modules/host.js";
import { checkChoices, type TailCalls } from "../options.js";
import { readAll } from "../read/reader.js";
import type { TagReader } from "../read/syntax.js";
import { Sym, symbol } from "../runtime/symbols.js";
import { fromCaller } from "./failures.js";
import { printerOf } from "./printer.js";
import { routeTo, whileWaiting } from "./routing.js";
import { parseSnapshot, type Snapshot } from "./snapshot/format.js";
import { Journal } from "./snapshot/journal.js";
import { restoreSnapshot } from "./snapshot/restore.js";
import { takeSnapshot } from "./snapshot/take.js";
import { type Around, runAtOnce, runWaiting } from "./steps.js";
import { createTopLevel, type LiveTopLevel } from "./top-level.js";

export type Values = Readonly<Record<string, unknown>>;

export interface EvaluatorOptions {
  /** By default that of `restore`, or else "osier". */
  readonly dialect?: DialectName;
  readonly tailCalls?: TailCalls;
  /** Definitions to start with. */
  readonly globals?: Values;
  /** Receives what the code prints, in place of standard output. */
  readonly output?: (text: string) => void;
  /** Functions that turn the datum of a tagged literal, such as `#date "…"`, into its value. */
  readonly readers?: Readonly<Record<string, (datum: never) => unknown>>;
  /** Guards against accidents. It is no security boundary. */
  readonly allow?: Allow;
  /** A snapshot, or its JSON text. */
  readonly restore?: Snapshot | string;
}

export interface Evaluator {
  /** Evaluates text or one form, with `values` in scope, and gives the last value. */
  eval(source: unknown, values?: Values): unknown;
  /** Like `eval`, for code that uses `await`. */
  evalAsync(source: unknown, values?: Values): Promise<unknown>;
  /** The value of a name. Throws if it has none. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** The text of a value, as the dialect prints it. */
  print(value: unknown): string;
  /** The definitions, as data that JSON can hold. */
  snapshot(): Snapshot;
}

export function evaluatorOn(host: Host, file: string, options: EvaluatorOptions): Evaluator {
  checkOptions(options);
  const { globals = {}, output, allow, tailCalls } = options;
  const saved = options.restore === undefined ? undefined : parseSnapshot(options.restore);
  const dialect = options.dialect ?? saved?.dialect ?? "osier";
  const readers = readersOf(options);
  const live = createTopLevel({ host, file, dialect, tailCalls, allow, readers });
  const print = printerOf(live.module.dialect, live.module.prelude);
  const journal = new Journal(live, print);
  const routed = routeTo(output);

  const given = new Map(
    Object.entries(globals).map(([name, value]) => [symbolFor(name, live).name, value]),
  );
  for (const [name, value] of given) live.set(name, value);
  if (saved) routeTo(() => {})(() => restoreSnapshot(saved, live, given));

  const prepare = (source: unknown, values: Values) => {
    const bound = new Map(
      Object.entries(values).map(([name, value]) => {
        const key = symbolFor(name, live);
        return [key, live.variable(key.name, value)];
      }),
    );
    const around: Around = (stretch) => routed(() => live.binding(bound, stretch));
    const forms = typeof source === "string" ? live.read(source) : [live.locate(source)];
    return { steps: live.evaluate(forms), around };
  };

  // A function that JavaScript fetches and calls later still prints to `output`.
  const wrappers = new WeakMap<object, object>();
  const originals = new WeakMap<object, object>();
  const handOut = (value: unknown): unknown => {
    if (!output || typeof value !== "function") return value;
    const wrapper =
      wrappers.get(value) ??
      new Proxy(value, { apply: (...call) => routed(() => Reflect.apply(...call)) });
    wrappers.set(value, wrapper);
    originals.set(wrapper, value);
    return wrapper;
  };

  return {
    eval(source, values = {}) {
      return fromCaller(() => {
        const { steps, around } = prepare(source, values);
        return around(() => runAtOnce(steps));
      });
    },
    async evalAsync(source, values = {}) {
      const { steps, around } = prepare(source, values);
      return (await whileWaiting(output, () => runWaiting(steps, around))).value;
    },
    get: (name) => handOut(live.get(symbolFor(name, live))),
    set(name, value) {
      const original = typeof value === "function" && originals.get(value);
      live.set(symbolFor(name, live), original || value);
    },
    print: (value) => routed(() => print(value)),
    snapshot: () => routed(() => takeSnapshot(live, journal, given)),
  };
}

/** The symbol that code means by `name`, which depends on whether the dialect folds case. */
function symbolFor(name: string, { module }: LiveTopLevel): Sym {
  if (typeof name !== "string") throw new TypeError("a name must be given as a string");
  if (name === name.toLowerCase()) return symbol(name);
  const [first, second] = readAll(new Source("", name), module.dialect.syntax).forms;
  return first?.form instanceof Sym && !second ? first.form.base : symbol(name);
}

function readersOf({ readers = {} }: EvaluatorOptions): Record<string, TagReader> {
  return Object.fromEntries(
    Object.entries(readers).map(([tag, read]) => {
      if (typeof read !== "function") throw mistake(`\`readers.${tag}\` must be a function`);
      return [tag, (datum: unknown) => Reflect.apply(read, undefined, [datum])];
    }),
  );
}

const OPTIONS = ["dialect", "tailCalls", "globals", "output", "readers", "allow", "restore"];

const mistake = (message: string) => new TypeError(`createEvaluator: ${message}`);

/** A misspelt `allow` must not pass for one that takes something away. */
function checkOptions(options: EvaluatorOptions): void {
  const choices = { dialect: DIALECT_NAMES, tailCalls: ["all", "known"] };
  checkChoices("createEvaluator", options, choices);
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw mistake(`\`${unknown}\` is not an option; they are ${OPTIONS.join(", ")}`);
  const { output, allow = {} } = options;
  if (output !== undefined && typeof output !== "function") {
    throw mistake("`output` must be a function");
  }
  const isFlag = ([key, value]: [string, unknown]) =>
    (key === "files" || key === "js") && (value === undefined || typeof value === "boolean");
  if (typeof allow !== "object" || allow === null || !Object.entries(allow).every(isFlag)) {
    throw mistake("`allow` takes `files` and `js`, each true or false");
  }
}
