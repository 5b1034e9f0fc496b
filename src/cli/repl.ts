// `osier repl`, which is also what `osier` alone does.
import type { Command } from "commander";
import { languageCommand, type LanguageFlags } from "./command.js";

export function replCommand(): Command {
  return languageCommand("repl", "evaluate forms as you type them (the default)")
    .argument("[file]", "a Lisp file to load first")
    .action(async (file: string | undefined, flags: LanguageFlags) => {
      const { startRepl } = await import("../node/repl/index.js");
      startRepl(flags, file);
    });
}
