// Stands in for lazy.ts under bundlers and Jest, which follow only static imports.
import { loadPrelude } from "../preludes.js";
import type { TopLevel } from "../runtime/top-level.js";
import { madeOnFirstUse, type OpenModule } from "./open-module.js";
import { revive } from "./revive.js";

export function openTopLevel(module: OpenModule): TopLevel {
  return madeOnFirstUse(() => revive(module, loadPrelude));
}
