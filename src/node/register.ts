// `node --import osier/register app.lisp`: lets Node import Lisp files.
import { isLispFile } from "../dialect-names.js";
import { installHooks } from "./run/install-hooks.js";
import { superviseProgram } from "./run/supervise.js";

process.setSourceMapsEnabled(true);
superviseProgram({ isLisp: isLispFile(process.argv[1] ?? "") });
installHooks({});

// Under `node --test`, the dialects' test functions need someone to register them.
const [, entry = ""] = process.argv;
if (process.env.NODE_TEST_CONTEXT && isLispFile(entry)) {
  void import("./testing/test-functions.js").then((tests) => tests.addTestFunctions(entry, {}));
}
