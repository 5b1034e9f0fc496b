// What an open module imports. The compiler is loaded only once the module uses it.
import { createRequire } from "node:module";
import type { TopLevel } from "../runtime/top-level.js";
import { madeOnFirstUse, type OpenModule } from "./open-module.js";

const require = createRequire(import.meta.url);

export function openTopLevel(module: OpenModule): TopLevel {
  return madeOnFirstUse(() => {
    const { revive }: typeof import("./revive.js") = require("./revive.js");
    return revive(module);
  });
}
