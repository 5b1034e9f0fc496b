// `osier doc`: prints a name's parameters and docstring.
import type { Command } from "commander";
import { languageCommand, type LanguageFlags } from "./command.js";

export function docCommand(): Command {
  return languageCommand("doc", "print a name's parameters and docstring")
    .argument("<name>", "such as map, or clojure.string/join")
    .allowUnknownOption() // `->` is a name.
    .action(async (name: string, flags: LanguageFlags) => {
      const { liveTopLevel } = await import("../node/repl/live.js");
      const { describeName } = await import("../evaluate/lookup.js");
      process.stdout.write(`${describeName(name, liveTopLevel(flags))}\n`);
    });
}
