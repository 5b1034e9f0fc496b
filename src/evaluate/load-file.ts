// Finds the file that `load-file` means.
import { Source } from "../diagnostics/source.js";
import type { LispModule } from "../modules/lisp-module.js";
import { dialectOfExtension } from "../read/detect.js";
import { readHeader } from "../read/header.js";

export function sourceToLoad(path: string, module: LispModule): Source {
  const { host, allow } = module.session;
  if (allow?.files === false) throw new Error(`cannot load ${path}: files are not allowed here`);
  if (typeof path !== "string") throw new TypeError("the file to load must be given as a string");
  // A path is meant from the working directory, as in other Lisps, or else from the module.
  for (const file of [host.join(path), host.join(path, module.file)]) {
    const text = host.read(file);
    if (text === undefined) continue;
    const source = new Source(host.displayName(file), text);
    const dialect = readHeader(source).dialect ?? dialectOfExtension(file);
    if (dialect && dialect !== module.dialect.name) {
      throw new Error(`cannot load ${path}: it is in the ${dialect} dialect, so import it instead`);
    }
    module.loadedFiles.set(source, file);
    return source;
  }
  throw new Error(`cannot load ${path}: there is no such file`);
}
