// `osier eval`, or `osier -e`: prints the value of an expression.
import type { Command } from "commander";
import { languageCommand, type LanguageFlags } from "./command.js";

export function evalCommand(): Command {
  return languageCommand("eval", "print the value of an expression (also -e)")
    .argument("<expression>", "one or more forms")
    .argument("[file]", "a Lisp file to load first")
    .action(async (expression: string, file: string | undefined, flags: LanguageFlags) => {
      const { printValueOf } = await import("../node/repl/one-shot.js");
      await printValueOf(expression, flags, file);
    });
}
