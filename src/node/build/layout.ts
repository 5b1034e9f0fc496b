// Decides where in the output folder each file goes.
import { dirname, join } from "node:path";
import { DIST } from "../installation.js";
import { enclosingPackage } from "../packages.js";
import { isWithin, routeTo } from "../paths.js";

const RUNTIME_FOLDER = "_osier";

/** Steps of a route that could not, or should not, be folders of the output. */
const RENAMED_STEPS = new Map([
  ["..", "_parent"],
  ["node_modules", "_packages"],
]);

export class Layout {
  /** Outermost first, so that `a.lisp lib/b.lisp` keeps its `lib`. */
  readonly #roots: readonly string[];

  constructor(
    roots: readonly string[],
    readonly outDir: string,
  ) {
    this.#roots = roots.toSorted((a, b) => a.length - b.length);
  }

  /** With src as the root: src/a/b → DIR/a/b, and lib/c → DIR/_parent/lib/c. */
  place(file: string): string {
    const root = this.#roots.find((folder) => isWithin(folder, file)) ?? this.#roots[0] ?? "";
    const steps = routeTo(file, root).split("/");
    return join(
      this.outDir,
      ...steps.map((step) => RENAMED_STEPS.get(step) ?? step.replace(":", "")),
    );
  }

  /** The place of a file of this package, or of a package that it depends on. */
  placeRuntime(file: string): string {
    const folder = join(this.outDir, RUNTIME_FOLDER);
    const owner = isWithin(DIST, file) ? undefined : enclosingPackage(dirname(file));
    if (!owner) return join(folder, routeTo(file, DIST));
    const name = routeTo(owner.folder, "/").replace(/.*node_modules\//, "");
    return join(folder, "_packages", name, routeTo(file, owner.folder));
  }
}
