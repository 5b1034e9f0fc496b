// `osier expand`: prints a program after macro expansion.
import type { Command } from "commander";
import { languageCommand, type LanguageFlags } from "./command.js";

export function expandCommand(): Command {
  return languageCommand("expand", "print a program after macro expansion")
    .argument("<file>", "a Lisp file, or - for standard input")
    .action(async (path: string, flags: LanguageFlags) => {
      const { readInput } = await import("./input.js");
      const { expandModule } = await import("../node/compiler.js");
      const { text, options } = await readInput(path, flags);
      const expansion = expandModule(text, options).trimEnd();
      if (expansion) process.stdout.write(`${expansion}\n`);
    });
}
