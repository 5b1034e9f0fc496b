// Teaches this thread's `import` to load Lisp files.
import Module from "node:module";
import * as hooks from "./hooks.js";

export function installHooks(options: hooks.HookOptions): void {
  // `registerHooks` came in Node 22.15. It also serves `require`, and starts no thread.
  if ("registerHooks" in Module && typeof Module.registerHooks === "function") {
    hooks.initialize(options);
    Module.registerHooks({ resolve: hooks.resolve, load: hooks.load });
  } else {
    Module.register("./hooks.js", import.meta.url, { data: options });
  }
}
