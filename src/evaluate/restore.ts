// Builds the live top level in which an open module's `eval` works.
import { fileURLToPath } from "node:url";
import type { Host } from "../modules/host.js";
import { createNodeHost } from "../node/host.js";
import type { OpenModule } from "./open-module.js";
import { createTopLevel, type LiveTopLevel } from "./top-level.js";

export function restore(
  { dialect, url, syntax, modules, variables }: OpenModule,
  loadPrelude?: Host["loadPrelude"],
): LiveTopLevel {
  const provided = new Map(Object.entries(modules));
  const live = createTopLevel({
    host: createNodeHost(loadPrelude),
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
