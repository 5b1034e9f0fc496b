// How compiled code names the modules that it imports.
import type { Origin } from "../ir/variables.js";
import type { Host, ImportTarget } from "./host.js";
import type { LispModule } from "./lisp-module.js";

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** A relative specifier is a URL, in which these characters would mean something else. */
export function escapePath(path: string): string {
  return path.replace(/[%#?\t\n\r\\]/g, encodeURIComponent);
}

export function defaultSpecifier(target: ImportTarget): string {
  switch (target.kind) {
    case "runtime":
      return `osier/${target.path}`;
    case "lisp":
      return isRelative(target.specifier) ? escapePath(target.specifier) : target.specifier;
    case "javascript":
      return target.specifier;
  }
}

/** `origin` as seen from `file`. A template may have brought it from another module. */
export function targetOf(origin: Origin, file: string, host: Host): ImportTarget {
  if (origin.kind === "runtime") return origin;
  const { specifier, importer } = origin;
  if (origin.kind === "lisp") {
    const isPackage = !/^([./]|file:|[A-Za-z]:)/.test(specifier);
    const written = isPackage ? specifier : host.relative(origin.file, file);
    return { kind: "lisp", file: origin.file, specifier: written };
  }
  const moved = importer !== file && isRelative(specifier);
  return {
    kind: "javascript",
    specifier: moved ? host.relative(host.join(specifier, importer), file) : specifier,
  };
}

/** Equal for two origins that are one module. */
export function keyOf(origin: Origin): string {
  if (origin.kind === "runtime") return origin.path;
  if (origin.kind === "lisp") return origin.file;
  return isRelative(origin.specifier)
    ? `${origin.importer}\0${origin.specifier}`
    : origin.specifier;
}

/** How `importer` names a Lisp module, which it need not have required itself. */
export function originOf({ file }: LispModule, importer: LispModule): Origin {
  const required = importer.requirements.find(
    ({ module: { origin } }) => origin?.kind === "lisp" && origin.file === file,
  );
  const specifier = importer.session.host.relative(file, importer.file);
  return required?.module.origin ?? { kind: "lisp", file, specifier, importer: importer.file };
}
