// Lets Ctrl-C stop code that never yields.
import { createContext, Script } from "node:vm";
import { errorCode } from "../paths.js";

export class Interrupted extends Error {}

const context = createContext({ action: undefined });
const CALL = new Script("action()");

/** Throws `Interrupted` on SIGINT. V8 then drops the stack without running its `finally` blocks. */
export function interruptibly<T>(action: () => T): T {
  context.action = action;
  try {
    return CALL.runInContext(context, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED" ? new Interrupted() : error;
  }
}
