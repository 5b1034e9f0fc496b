// What an open module tells of itself, and the top level that it holds in return.
import type { DialectName } from "../dialects.js";
import type { ModuleNamespace } from "../modules/prelude-bundle.js";
import type { TopLevel } from "../runtime/top-level.js";

type Accessors = readonly [
  name: string,
  flags: Readonly<Record<string, boolean>>,
  get: () => unknown,
  set: (value: unknown) => unknown,
];

/** The Lisp files that a module requires, by the names that it writes. Paths are from the open one. */
type Links = Readonly<Record<string, string>>;

/** A Lisp module that the open one needs. Its text gives its macros; it is running already. */
interface Required {
  readonly path: string;
  readonly text: string;
  readonly links: Links;
  readonly exports: ModuleNamespace;
}

/** Compiled modules hold these, so the shape can only grow. */
export interface OpenModule {
  readonly dialect: DialectName;
  readonly url: string;
  /** The text of its top-level forms that define macros or import. */
  readonly syntax: readonly string[];
  /** The JavaScript modules that it requires. */
  readonly modules: Readonly<Record<string, ModuleNamespace>>;
  readonly links: Links;
  readonly required: readonly Required[];
  readonly variables: readonly Accessors[];
}

/** Many programs never get as far as using it. */
export function madeOnFirstUse(make: () => TopLevel): TopLevel {
  let made: TopLevel | undefined;
  const live = (): TopLevel => (made ??= make());
  return {
    isOfProgram: true,
    eval: (form) => live().eval(form),
    loadFile: (path) => live().loadFile(path),
    expandOnce: (form) => live().expandOnce(form),
    has: (name, namespace) => live().has(name, namespace),
    get: (name, namespace) => live().get(name, namespace),
    set: (name, value, namespace) => live().set(name, value, namespace),
  };
}
