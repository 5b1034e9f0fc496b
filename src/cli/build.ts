// `osier build`: compiles files and folders into a folder, once or on every change.
import { resolve } from "node:path";
import { Option, type Command } from "commander";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.js";
import {
  RUNTIME_KINDS,
  SOURCE_MAP_KINDS,
  type BuildOptions,
  type BuildResult,
} from "../node/build/options.js";
import { enclosingPackage } from "../node/packages.js";
import { displayName } from "../node/paths.js";
import { report } from "../node/report.js";
import { settingsOf } from "../node/settings.js";
import { counted, languageCommand } from "./command.js";
import { Progress } from "./progress.js";
import { optimiseSooner } from "./tuning.js";

interface Flags extends Partial<Omit<BuildOptions, "src">> {
  readonly watch?: boolean;
}

export function buildCommand(): Command {
  const sourceMap = new Option("--source-map <kind>", "where maps go").default("file");
  const runtime = new Option("--runtime <kind>", "import the runtime from osier, or from a copy");
  return languageCommand("build", "compile files and folders to JavaScript modules")
    .argument("[src...]", 'files and folders (default: "src" in package.json)')
    .option("-o, --out-dir <dir>", 'the output folder (default: "outDir" in package.json)')
    .option("-w, --watch", "build again on every change")
    .option("--dts", "also write TypeScript declarations")
    .option("--no-dts", "do not, whatever package.json says")
    .addOption(sourceMap.choices(SOURCE_MAP_KINDS))
    .addOption(runtime.choices(RUNTIME_KINDS))
    .option("--no-cache", "neither read nor write the disk cache")
    .action(async (paths: string[], { watch, ...flags }: Flags, command: Command) => {
      const settings = settingsOf(enclosingPackage(process.cwd()));
      const src = paths.length > 0 ? paths : settings.src;
      const outDir = flags.outDir ?? settings.outDir;
      if (!src)
        return command.error(
          'error: name what to build, or set "src" under "osier" in package.json',
        );
      if (!outDir)
        return command.error('error: give -o DIR, or set "outDir" under "osier" in package.json');
      const options = { ...flags, src, outDir, dts: flags.dts ?? settings.dts };
      await (watch ? buildOnChange(options) : buildOnce(options));
    });
}

async function buildOnce(options: BuildOptions): Promise<void> {
  const { buildProject } = await import("../node/build/index.js");
  optimiseSooner();
  const progress = new Progress("Building");
  try {
    const result = buildProject(options, { onProgress: progress.update });
    progress.clear();
    showSuccess(result, options, performance.now());
  } catch (error) {
    progress.clear();
    if (!(error instanceof CompileError)) throw error;
    showFailure(error.diagnostics);
    process.exitCode = 1;
  }
}

async function buildOnChange(options: BuildOptions): Promise<void> {
  const { BuildWatcher } = await import("../node/build/watch.js");
  const progress = new Progress("Building");
  let isFirst = true;
  new BuildWatcher(options, {
    onProgress: progress.update,
    onOutcome(outcome, milliseconds) {
      progress.clear();
      if (outcome.kind === "failed") showFailure(outcome.diagnostics);
      else
        showSuccess(
          isFirst ? outcome.result : { ...outcome.result, notes: [] },
          options,
          milliseconds,
        );
      if (isFirst) console.log("Watching for changes");
      isFirst = false;
    },
    onError(error) {
      progress.clear();
      console.error(error);
    },
  });
}

function showSuccess(result: BuildResult, { outDir }: BuildOptions, milliseconds: number): void {
  const { modules, written, removed, warnings, notes } = result;
  report(warnings);
  for (const note of notes) console.log(`note: ${note}`);
  const details = [
    written.length > 0 ? `${counted(written.length, "file")} written` : "up to date",
    ...(removed.length > 0 ? [`${removed.length} removed`] : []),
    ...(warnings.length > 0 ? [counted(warnings.length, "warning")] : []),
  ];
  const what = `${counted(modules.length, "module")} to ${displayName(resolve(outDir))}`;
  console.log(`Built ${what} in ${Math.round(milliseconds)} ms (${details.join(", ")})`);
}

function showFailure(diagnostics: readonly Diagnostic[]): void {
  report(diagnostics);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  console.error(`\nBuild failed with ${counted(errors, "error")}`);
}
