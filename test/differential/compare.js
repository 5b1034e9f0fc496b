// Runs a program in the reference evaluator and compiled in each way, and checks that all agree.
import assert from "node:assert";
import { createContext, Script } from "node:vm";
import fc from "fast-check";
import { compileModule } from "../../dist/compile.js";
import { createEvaluator } from "../../dist/index.js";
import { createNodeHost } from "../../dist/node/host.js";
import { runtimeFile } from "../../dist/node/installation.js";
import { loadPrelude } from "../../dist/preludes.js";
import { sourceOf } from "./programs.js";
import { NotCompared, Thrown } from "./reference-library.js";
import { load } from "./reference.js";

const SETTINGS = [
  { optimise: true, tailCalls: "known" },
  { optimise: true, tailCalls: "all" },
  { optimise: false, tailCalls: "known" },
  { optimise: false, tailCalls: "all" },
  { live: true },
];

export async function compare(program, ways = SETTINGS) {
  const expected = observe(
    (note) => load(program, { "js/note": note, yield: note }),
    new Map([["a", 7]]),
  );
  const source = sourceOf(program);
  for (const settings of ways) {
    const { code, loadMain } = await (settings.live ? evaluate : compile)(source, settings);
    const actual = withTimeLimit(() => observe((note) => driving(loadMain(note), note), { a: 7 }));
    const report = `${JSON.stringify(settings)}\n${code}\nexpected ${expected}\nactual   ${actual}`;
    assert.ok(actual === expected, report);
  }
}

/** If `main` is a generator, runs it to its end, noting what it yields and giving that back. */
function driving(main, note) {
  return (...operands) => {
    const result = main(...operands);
    if (Array.isArray(result)) return result;
    let step = result.next();
    while (!step.done) step = result.next(note(step.value));
    return step.value;
  };
}

/** What `main` gives or throws, and what it notes. Old values are shown last, to reveal changes. */
function observe(loadMain, map) {
  const vector = [5, 6];
  const notes = [];
  const note = (value) => (notes.push(value), value);
  const outcome = outcomeOf(() => loadMain(note)(2, vector, map));
  return show([outcome, [...notes], vector, map]);
}

function outcomeOf(action) {
  try {
    return ["gives", action()];
  } catch (error) {
    fc.pre(!(error instanceof NotCompared));
    return ["throws", error instanceof Thrown ? error.value : error];
  }
}

/** The same text for equal values, whichever evaluator they come from. */
function show(value) {
  if (typeof value === "function") return `(fn ${show(outcomeOf(() => value(1)))})`;
  if (value instanceof Error) return "error";
  if (value == null || typeof value !== "object") return JSON.stringify(value ?? null);
  const isObject = !(Symbol.iterator in value);
  const parts = Array.from(isObject ? Object.entries(value) : value, show);
  return isObject || value.has ? `{${parts.sort().join(" ")}}` : `[${parts.join(" ")}]`;
}

const host = createNodeHost(loadPrelude);
const specifierFor = (target) => runtimeFile(target.path);
const modules = {};

/** The module becomes the body of a function, since Node never frees a module that it has loaded. */
async function compile(source, settings) {
  const options = { host, file: "/main.lisp", dialect: "osier", sourceMap: false, specifierFor };
  const { code, imports } = compileModule(source, { ...options, ...settings });
  for (const file of imports.map(specifierFor)) modules[file] ??= await import(file);
  const body = code
    .replace(/^import (\{[^}]*\}) from (.*);/gm, (_, names, file) => {
      return `const ${names.replaceAll(" as ", ": ")} = $modules[${file}];`;
    })
    .replace(/^import \* as (\S+) from (.*);/gm, "const $1 = $$modules[$2];")
    .replace(/^export (\{[^}]*\};)?/gm, "");
  const run = new Function("$modules", "note", `"use strict"; {${body}\nreturn main;}`);
  return { code, loadMain: (note) => run(modules, note) };
}

/** As in the REPL, where each form is compiled alone and any definition may yet be replaced. */
function evaluate(source) {
  // A later definition of a core name would not reach the forms before it.
  const names = Array.from(source.matchAll(/^\(defn-?\s+([^\s^]+)/gm), (match) => match[1]);
  const loadMain = (note) => {
    const lisp = createEvaluator({ globals: { "note-value": note } });
    lisp.eval(`(declare ${names.join(" ")})`);
    lisp.eval(source.replaceAll("js/note", "note-value"));
    return lisp.get("main");
  };
  return { code: "", loadMain };
}

const context = createContext();
const callAction = new Script("action()");

/** A loop that is compiled wrongly may never end. */
function withTimeLimit(action) {
  context.action = action;
  return callAction.runInContext(context, { timeout: 20_000 });
}
