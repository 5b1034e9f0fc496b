// Teaches this thread's `import` to load Lisp files.
import Module, { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { DIST } from "../installation.js";
import * as hooks from "./hooks.js";

const require = createRequire(import.meta.url);

export function installHooks(options: hooks.HookOptions): void {
  // `registerHooks` came in Node 22.15. It also serves `require`, and starts no thread.
  if ("registerHooks" in Module && typeof Module.registerHooks === "function") {
    hooks.initialize(options);
    Module.registerHooks({ resolve: resolveAndSettle, load: hooks.load });
  } else {
    Module.register("./hooks.js", import.meta.url, { data: options });
  }
}

const OWN_URL = pathToFileURL(DIST).href;

/**
 * The compiler shares modules with the runtime and is loaded in the middle of the program's own
 * loading, which Node 22 refuses if one of those is half linked. So the runtime loads at once.
 */
function resolveAndSettle(
  specifier: string,
  context: { parentURL?: string },
  next: (specifier: string, context: object) => { url: string },
) {
  const resolved = hooks.resolve(specifier, context, next);
  if (resolved.url.startsWith(OWN_URL) && !context.parentURL?.startsWith(OWN_URL)) {
    require(fileURLToPath(resolved.url));
  }
  return resolved;
}
