// What an open module imports: the live top level that its `eval` works in.
import { fileURLToPath } from "node:url";
import type { DialectName } from "../dialects.js";
import type { ModuleNamespace } from "../modules/prelude-bundle.js";
import { createNodeHost } from "../node/host.js";
import type { TopLevel } from "../runtime/top-level.js";
import { createTopLevel, type LiveTopLevel } from "./top-level.js";

type Accessors = readonly [
  name: string,
  flags: Readonly<Record<string, boolean>>,
  get: () => unknown,
  set: (value: unknown) => unknown,
];

/** Compiled modules hold these, so the shape can only grow. */
export interface OpenModule {
  readonly dialect: DialectName;
  readonly url: string;
  /** The text of its top-level forms that define macros or import. */
  readonly syntax: readonly string[];
  readonly modules: Readonly<Record<string, ModuleNamespace>>;
  readonly variables: readonly Accessors[];
}

export function openTopLevel(module: OpenModule): TopLevel {
  // Many programs never get as far as using it.
  let made: LiveTopLevel | undefined;
  const live = (): LiveTopLevel => (made ??= restore(module));
  return {
    eval: (form) => live().eval(form),
    loadFile: (path) => live().loadFile(path),
    expandOnce: (form) => live().expandOnce(form),
    has: (name, namespace) => live().has(name, namespace),
    get: (name, namespace) => live().get(name, namespace),
    set: (name, value, namespace) => live().set(name, value, namespace),
  };
}

function restore({ dialect, url, syntax, modules, variables }: OpenModule): LiveTopLevel {
  const provided = new Map(Object.entries(modules));
  const live = createTopLevel({
    host: createNodeHost(),
    dialect,
    file: fileURLToPath(url),
    provided,
  });
  const share = (): void => {
    for (const [name, flags, get, set] of variables) {
      const cell = Object.defineProperty({ value: null }, "value", { get, set });
      live.define(name, flags, cell);
    }
  };
  // The macros may need the variables, and their forms may define those same variables again.
  share();
  live.absorb(syntax.join("\n"));
  share();
  return live;
}
