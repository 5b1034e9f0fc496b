// A whole unit of code, as the passes and the emitter receive it.
import type { TailCalls } from "../options.js";
import type { Sequence } from "./nodes.js";
import type { Local, Origin } from "./variables.js";

export interface Program {
  /** The top level. Its steps see each other, and its result is the value of live code. */
  readonly body: Sequence;
  /** The variables that other modules can see, by the names that they see. */
  readonly exports: ReadonlyMap<string, Local>;
  /** Modules to load, in order, even if nothing of them is used. */
  readonly loads: readonly Origin[];
  readonly docs: ReadonlyMap<Local, string>;
  readonly tailCalls: TailCalls;
  /** Whether its functions can give several values. */
  readonly multipleValues: boolean;
  /** Whether macros can run this code, so that it may meet aliases and keyword forms. */
  readonly meetsForms: boolean;
  /** Whether it runs inside the compiler, which can hand it constants as they are. */
  readonly live: boolean;
}
