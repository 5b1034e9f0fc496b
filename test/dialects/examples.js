// Tests a file of examples in a dialect, in which a `;=>` comment gives what a form must print as.
import { readFileSync } from "node:fs";
import { Source } from "../../dist/diagnostics/source.js";
import { DIALECTS } from "../../dist/dialects.js";
import { createEvaluator } from "../../dist/index.js";
import { readAll } from "../../dist/read/reader.js";
import { outputOf } from "../support/lisp.js";
import { project } from "../tools/project.js";

/** A program that prints a line for each form that has a comment, and what those say. */
function examplesIn(dialect, name) {
  const text = readFileSync(new URL(`${dialect}/${name}`, import.meta.url), "utf8");
  const examples = [];
  const parts = readAll(new Source(name, text), DIALECTS[dialect].syntax).forms.map(({ span }) => {
    const form = text.slice(span.start, span.end);
    const expected = /^\s*;=> (.*)/.exec(text.slice(span.end))?.[1];
    if (expected === undefined) return form;
    examples.push([form.replace(/\s+/g, " "), expected, examples.length]);
    return `(show-outcome (lambda () ${form}))`;
  });
  return { body: parts.join("\n"), examples };
}

/**
 * `show` defines `show-outcome`, which prints a line for a thunk. `isOpen` is given the file's forms:
 * an open module runs in a process of its own, since Jest's sandbox cannot load the compiler for it.
 */
export function testExamples(name, { dialect, show, isOpen, alsoLive = true }) {
  const { body, examples } = examplesIn(dialect, name);
  const program = `${show}\n${body}`;
  let lines;
  beforeAll(async () => {
    const output = isOpen(body)
      ? (await project({ [name]: program }).osier("run", name)).stdout
      : await outputOf(program, { dialect });
    lines = output.split("\n");
  });
  test.each(examples)("%s", (_, expected, index) => expect(lines[index]).toBe(expected));

  if (!alsoLive) return;
  test("gives the same when it is evaluated live", () => {
    let output = "";
    createEvaluator({ dialect, output: (text) => (output += text) }).eval(program);
    expect(output.split("\n")).toEqual(lines);
  });
}
