// A build: find the sources, plan every output in memory, and only then write.
import { CompileError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { Witness } from "../cache/evidence.js";
import { openStore } from "../cache/store.js";
import type { Toolchain } from "../compile-file.js";
import { version } from "../installation.js";
import { findPackage, rememberingPackages } from "../packages.js";
import { displayName } from "../paths.js";
import { findSources, realPath } from "../sources.js";
import { Inputs } from "./inputs.js";
import { Layout } from "./layout.js";
import { Linker } from "./linker.js";
import { moduleMarker } from "./module-marker.js";
import type { BuildOptions, BuildResult } from "./options.js";
import { planBuild, type Plan, type PlanContext } from "./planner.js";
import { writeOutputs } from "./write.js";

export interface BuildContext extends Partial<Toolchain>, Pick<PlanContext, "onProgress"> {
  /** Hears of every file that the build looks for, even if it then fails. */
  readonly onRead?: (file: string) => void;
}

/** Throws `CompileError`, having changed nothing, if any file has an error. */
export function buildProject(options: BuildOptions, context: BuildContext = {}): BuildResult {
  const outDir = realPath(options.outDir);
  const isInstalled = findPackage("osier", outDir)?.manifest.version === version();
  const runtime = options.runtime ?? (isInstalled ? "package" : "copy");
  const { plan, linker } = planProject({ ...options, outDir, runtime }, context);
  if (plan.diagnostics.some(({ severity }) => severity === "error")) {
    throw new CompileError(plan.diagnostics);
  }

  const marker = moduleMarker(outDir);
  const outputs = marker ? [marker, ...plan.outputs] : plan.outputs;
  const { written, removed } = writeOutputs(outputs, outDir);

  const unseen = (name: string) => `\`${name}\` does not resolve from ${displayName(outDir)}`;
  const notes = [...linker.distantPackages].map(
    (name) => `${unseen(name)}, so it is imported by its path`,
  );
  if (!isInstalled && !options.runtime && plan.units.some(({ kind }) => kind === "runtime")) {
    notes.unshift(`${unseen(`osier@${version()}`)}, so the runtime was copied there`);
  } else if (!isInstalled && runtime === "package") {
    notes.unshift(`${unseen(`osier@${version()}`)}; install it to run the output`);
  }
  return {
    modules: lispFiles(plan),
    outputs: outputs.map(({ path }) => path),
    written,
    removed,
    warnings: plan.diagnostics,
    notes,
  };
}

export type CheckOptions = Pick<BuildOptions, "src" | "dialect" | "tailCalls">;

/** Plans a build and keeps only its diagnostics. Nothing is written, not even to the cache. */
export function checkProject(options: CheckOptions, context: BuildContext = {}) {
  const rehearsal = { ...options, runtime: "package", sourceMap: "none", cache: false } as const;
  const { plan } = planProject({ ...rehearsal, outDir: realPath(".osier-check") }, context);
  const isAboutSources = ({ code }: Diagnostic) => code !== "output-clash";
  return { modules: lispFiles(plan), diagnostics: plan.diagnostics.filter(isAboutSources) };
}

function planProject(options: BuildOptions, context: BuildContext) {
  const { files, roots } = findSources([options.src].flat(), options.outDir);
  const inputs = new Inputs((file) => context.onRead?.(file));
  const linker = new Linker(new Layout(roots, options.outDir), inputs, options.runtime === "copy");
  const toolchain = {
    store: context.store ?? openStore(options),
    witness: new Witness(),
    compileAfresh: context.compileAfresh,
  };
  const { onProgress } = context;
  const plan = rememberingPackages(() =>
    planBuild(files, { options, toolchain, inputs, linker, onProgress }),
  );
  return { plan, linker };
}

function lispFiles({ units }: Plan): string[] {
  return units.filter(({ kind }) => kind === "lisp").map(({ file }) => file);
}
