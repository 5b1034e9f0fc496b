// Compiles a file through the cache, loading the compiler only if it has to.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { CompiledModule } from "../modules/compilation.js";
import type { ImportTarget } from "../modules/host.js";
import type { CompileOptions } from "../options.js";
import { Witness, type Compilation } from "./cache/evidence.js";
import type { Store } from "./cache/store.js";
import { enclosingPackage } from "./packages.js";

const require = createRequire(import.meta.url);

export interface FileRequest {
  readonly file: string;
  readonly options: Omit<CompileOptions, "filename">;
  /** Where the code is going. Each destination spells imports its own way, and has its own entry. */
  readonly destination: string;
  readonly specifierFor: (target: ImportTarget) => string;
  /** Hears of each file that the result depends on, even if compiling then fails. */
  readonly onRead?: (file: string) => void;
}

export interface Toolchain {
  readonly store: Store | undefined;
  readonly witness?: Witness;
  readonly compileAfresh?: (request: FileRequest) => Compilation;
}

export function compileFile(request: FileRequest, toolchain: Toolchain): CompiledModule {
  const { store, witness = new Witness(), compileAfresh = loadAndCompile } = toolchain;
  const { file, options, destination, specifierFor, onRead } = request;
  const settings = enclosingPackage(dirname(file))?.manifest.osier;
  const key = JSON.stringify([file, destination, options, settings]);

  const cached = store?.get(key);
  if (
    cached?.facts.every((fact) => witness.confirms(fact)) &&
    cached.spellings.every(({ target, specifier }) => specifierFor(target) === specifier)
  ) {
    if (onRead) for (const read of [file, ...cached.module.dependencies]) onRead(read);
    return cached.module;
  }

  const compilation = compileAfresh(request);
  if (!compilation.isVolatile) store?.set(key, compilation);
  return compilation.module;
}

function loadAndCompile(request: FileRequest): Compilation {
  const recorder: typeof import("./cache/record.js") = require("./cache/record.js");
  return recorder.compileAfresh(request);
}
