// `node --import osier/register app.lisp`: lets Node import Lisp files.
import { createRequire } from "node:module";
import { isLispFile } from "../dialect-names.js";
import { installHooks } from "./run/install-hooks.js";
import { superviseProgram } from "./run/supervise.js";

process.setSourceMapsEnabled(true);
superviseProgram({ isLisp: isLispFile(process.argv[1] ?? "") });
installHooks({});

// Under `node --test`, the dialects' test functions need someone to register them.
const [, entry = ""] = process.argv;
if (process.env.NODE_TEST_CONTEXT && isLispFile(entry)) {
  // An `import()` would leave the runtime half linked while the entry's macros need it.
  const tests: typeof import("./testing/test-functions.js") = createRequire(import.meta.url)(
    "./testing/test-functions.js",
  );
  void tests.addTestFunctions(entry, {});
}
