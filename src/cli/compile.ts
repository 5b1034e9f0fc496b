// `osier compile`: prints one module's JavaScript.
import { Option, type Command } from "commander";
import { report } from "../node/report.js";
import { withInlineMap } from "../node/source-maps.js";
import { languageCommand, type LanguageFlags } from "./command.js";
import { optimiseSooner } from "./tuning.js";

interface Flags extends LanguageFlags {
  readonly sourceMap?: "inline" | "none";
}

export function compileCommand(): Command {
  return languageCommand("compile", "print one module's JavaScript")
    .argument("<file>", "a Lisp file, or - for standard input")
    .addOption(
      new Option("--source-map <kind>", "whether to append a map").choices(["inline", "none"]),
    )
    .action(async (path: string, flags: Flags) => {
      const { readInput } = await import("./input.js");
      const { compileModule } = await import("../node/compiler.js");
      const { text, options } = await readInput(path, flags);
      optimiseSooner();
      const sourceMap = flags.sourceMap === "inline";
      const { code, map, warnings } = compileModule(text, { ...options, sourceMap });
      report(warnings);
      process.stdout.write(map ? withInlineMap(code, map) : code);
    });
}
