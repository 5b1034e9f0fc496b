// What `osier test` has Node import before each test file. The options come in this module's URL.
import type { Preferences } from "../../modules/session.js";
import { installHooks } from "../run/install-hooks.js";
import { superviseProgram } from "../run/supervise.js";
import { addTestFunctions } from "./test-functions.js";

const [, entry] = process.argv;

// The runner itself imports this too, and loads no Lisp.
if (process.env.NODE_TEST_CONTEXT && entry !== undefined) {
  const given = new URL(import.meta.url).searchParams.get("options");
  const options: Preferences = JSON.parse(given ?? "{}");
  process.setSourceMapsEnabled(true);
  superviseProgram({ isLisp: true });
  installHooks({ ...options, entry });
  void addTestFunctions(entry, options);
}
