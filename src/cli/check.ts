// `osier check`: reports every error and warning, and writes nothing.
import { Option, type Command } from "commander";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { enclosingPackage } from "../node/packages.js";
import { report } from "../node/report.js";
import { settingsOf } from "../node/settings.js";
import { counted, languageCommand, type LanguageFlags } from "./command.js";
import { Progress } from "./progress.js";
import { optimiseSooner } from "./tuning.js";

interface Flags extends LanguageFlags {
  readonly format: "text" | "json";
}

export function checkCommand(): Command {
  return languageCommand("check", "report every error and warning, and write nothing")
    .argument("[src...]", 'files and folders (default: "src" in package.json, or this folder)')
    .addOption(
      new Option("--format <kind>", "how to report").choices(["text", "json"]).default("text"),
    )
    .action(async (paths: string[], { format, ...flags }: Flags) => {
      const { modules, diagnostics } = await check(paths, flags);
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      if (errors > 0) process.exitCode = 1;
      if (format === "json") return console.log(JSON.stringify(diagnostics, null, 2));
      report(diagnostics);
      const found = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
      console.log(
        `Checked ${counted(modules.length, "module")}: ${diagnostics.length > 0 ? found : "no problems"}`,
      );
    });
}

async function check(
  paths: string[],
  flags: LanguageFlags,
): Promise<{ modules: readonly string[]; diagnostics: readonly Diagnostic[] }> {
  const { checkProject } = await import("../node/build/index.js");
  optimiseSooner();
  const progress = new Progress("Checking");
  try {
    const src = paths.length > 0 ? paths : (settingsOf(enclosingPackage(process.cwd())).src ?? ".");
    return checkProject({ ...flags, src }, { onProgress: progress.update });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { modules: [], diagnostics: error.diagnostics };
  } finally {
    progress.clear();
  }
}
