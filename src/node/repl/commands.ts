// The REPL's own commands. Any other keyword is evaluated as usual.
import { apropos, describeName } from "../../evaluate/lookup.js";
import { expansionOf, javascriptOf } from "../../evaluate/preview.js";
import type { LiveTopLevel } from "../../evaluate/top-level.js";
import { Definition } from "../../modules/definition.js";
import type { Located } from "../../read/positions.js";
import { symbol } from "../../runtime/symbols.js";
import { resultText } from "./result.js";

/** Text to show, forms to evaluate as one, or the end of the session. */
export type Outcome = { text: string } | { forms: Located[] } | { quit: true };

interface Command {
  /** A FORM may run over several lines. */
  readonly argument?: "NAME" | "TEXT" | "FILE" | "FORM";
  readonly help: string;
  run(argument: string, live: LiveTopLevel): Outcome;
}

export const RECENT = ["*1", "*2", "*3"];
export const LAST_ERROR = "*e";

const eachForm =
  (show: typeof expansionOf): Command["run"] =>
  (text, live) => ({
    text: live
      .read(text, "<repl>")
      .map((form) => show(form, live.module).trimEnd())
      .join("\n"),
  });

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  [":help", { help: "Shows this list.", run: () => ({ text: help() }) }],
  [
    ":doc",
    {
      argument: "NAME",
      help: "Shows a name's parameters and docstring.",
      run: (name, live) => ({ text: describeName(name, live) }),
    },
  ],
  [
    ":apropos",
    {
      argument: "TEXT",
      help: "Lists the names that contain the text.",
      run: (text, live) => ({
        text: table(apropos(unquoted(text), live)) || `No name contains ${text}.`,
      }),
    },
  ],
  [
    ":env",
    {
      help: "Lists what you have defined and required.",
      run: (_, live) => ({ text: table(environment(live)) || "Nothing is defined yet." }),
    },
  ],
  [
    ":load",
    {
      argument: "FILE",
      help: "Evaluates the forms of a file.",
      run: (path, live) => ({ forms: live.readFile(unquoted(path)) }),
    },
  ],
  [":js", { argument: "FORM", help: "Shows a form's JavaScript.", run: eachForm(javascriptOf) }],
  [":expand", { argument: "FORM", help: "Expands a form's macros.", run: eachForm(expansionOf) }],
  [":quit", { help: "Leaves, as Ctrl-D does.", run: () => ({ quit: true }) }],
]);

const unquoted = (text: string) => text.replace(/^"(.*)"$/, "$1");

function help(): string {
  const rows = Array.from(COMMANDS, ([name, { argument = "", help }]): [string, string] => [
    `${name} ${argument}`,
    help,
  ]);
  return `${table(rows)}

*1, *2 and *3 hold the last three values, and *e the last error.
Tab completes a name. Ctrl-C stops an evaluation, or drops what you have typed.`;
}

function environment(live: LiveTopLevel): [string, string][] {
  const { top, requirements } = live.module;
  const defined = [...top.own.entries()]
    .filter(([key]) => key === symbol(key.name) && ![...RECENT, LAST_ERROR].includes(key.name))
    .map(([{ name }, binding]): [string, string] => {
      if (!(binding instanceof Definition)) return [name, "macro"];
      const text = binding.hasValue ? resultText(binding.cell.value, live, () => 8) : "no value";
      return [name, text.length > 60 ? `${text.slice(0, 59)}…` : text];
    });
  const required = new Map(
    requirements.map(({ alias, written }) => [alias ? `${alias}/` : written, `module ${written}`]),
  );
  return [...defined, ...required];
}

function table(rows: readonly [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `${name.padEnd(width)}  ${text}`.trimEnd()).join("\n");
}
