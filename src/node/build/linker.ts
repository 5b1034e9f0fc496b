// Decides what each import of the output points at, and so which other files the build needs.
import { dirname, extname, sep } from "node:path";
import { isLispFile } from "../../dialect-names.js";
import type { ImportTarget } from "../../modules/host.js";
import { escapePath } from "../../modules/specifiers.js";
import { ownFile, runtimeFile } from "../installation.js";
import { asJavaScript, preferBuilt } from "../libraries.js";
import { enclosingPackage, findPackage, packageName, resolveInPackage } from "../packages.js";
import { isFile, isWithin, relativeSpecifier } from "../paths.js";
import { resolvePath, withExtension } from "../resolve.js";
import type { Reference } from "../scan.js";
import type { Inputs } from "./inputs.js";
import type { Layout } from "./layout.js";

/** A file that goes into the output: compiled, copied, or copied as part of the runtime. */
export interface Unit {
  readonly kind: "lisp" | "copy" | "runtime";
  readonly file: string;
  readonly output: string;
}

export interface Link {
  readonly specifier: string;
  readonly unit?: Unit;
  readonly missing?: "file" | "package";
}

export class Linker {
  /** Packages that the output folder cannot see, and that are therefore imported by path. */
  readonly distantPackages = new Set<string>();

  constructor(
    private readonly layout: Layout,
    private readonly inputs: Inputs,
    private readonly copiesRuntime: boolean,
  ) {}

  lispUnit(file: string): Unit {
    return { kind: "lisp", file, output: asJavaScript(this.layout.place(file)) };
  }

  /** Links an import of a compiled module. */
  linkTarget(written: ImportTarget, from: Unit): Link {
    const target = preferBuilt(written, from.file);
    switch (target.kind) {
      case "runtime":
        if (!this.copiesRuntime) return { specifier: `osier/${target.path}` };
        return this.#copy("runtime", runtimeFile(target.path), from, "import");
      case "lisp":
        return to(this.lispUnit(target.file), from, "import");
      case "javascript": {
        const built = target === written ? undefined : resolvePath(target.specifier, from.file);
        if (built !== undefined) return { specifier: spell(built, from, "import") };
        return this.linkSpecifier(target.specifier, from, "import");
      }
    }
  }

  /** Links a specifier as JavaScript would understand it. */
  linkSpecifier(specifier: string, from: Unit, how: Reference["kind"]): Link {
    const own = ownFile(specifier);
    if (own !== undefined) {
      return this.copiesRuntime && isFile(own)
        ? this.#copy("runtime", own, from, how)
        : { specifier };
    }
    const condition = how === "require" ? "require" : "import";
    const name = packageName(specifier);
    if (name !== undefined && from.kind !== "runtime") {
      if (findPackage(name, dirname(from.output))) return { specifier };
      const file = resolveInPackage(specifier, from.file, condition);
      if (file === undefined) return { specifier, missing: "package" };
      this.distantPackages.add(name);
      return { specifier: spell(file, from, how) };
    }
    const path =
      resolvePath(specifier, from.file) ?? resolveInPackage(specifier, from.file, condition);
    if (path === undefined) return { specifier };
    return this.#linkFile(specifier, how === "require" ? withExtension(path) : path, from, how);
  }

  #linkFile(specifier: string, file: string, from: Unit, how: Reference["kind"]): Link {
    if (!isFile(file)) {
      this.inputs.note(file);
      // TypeScript spells an import of util.ts as util.js, and will build that file itself.
      const isTypeScript = file.endsWith("js") && isFile(`${file.slice(0, -2)}ts`);
      return { specifier, missing: isTypeScript ? undefined : "file" };
    }
    if (from.kind === "runtime") return this.#copy("runtime", file, from, how);
    if (isLispFile(file)) return to(this.lispUnit(file), from, how);
    const staysPut =
      isWithin(this.layout.outDir, file) || (isInstalled(file) && !isInstalled(from.file));
    return staysPut ? { specifier: spell(file, from, how) } : this.#copy("copy", file, from, how);
  }

  #copy(kind: "copy" | "runtime", file: string, from: Unit, how: Reference["kind"]): Link {
    const place = kind === "copy" ? this.layout.place(file) : this.layout.placeRuntime(file);
    // In the output folder `.js` means an ES module.
    const output = this.#isCommonJs(file) ? place.replace(/\.js$/, ".cjs") : place;
    return to({ kind, file, output }, from, how);
  }

  #isCommonJs(file: string): boolean {
    return (
      extname(file) === ".js" &&
      enclosingPackage(dirname(file))?.manifest.type !== "module" &&
      !this.inputs.scan(file).isModule
    );
  }
}

const isInstalled = (file: string) => file.split(sep).includes("node_modules");

function to(unit: Unit, from: Unit, how: Reference["kind"]): Link {
  return { specifier: spell(unit.output, from, how), unit };
}

/** `import` takes a URL and `require` a path. */
function spell(file: string, from: Unit, how: Reference["kind"]): string {
  const path = relativeSpecifier(file, from.output);
  return how === "require" ? path : escapePath(path);
}
