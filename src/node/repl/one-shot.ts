// Evaluates one piece of text and prints its value, for `osier eval`.
import type { Span } from "../../diagnostics/source.js";
import { runWaiting } from "../../evaluate/steps.js";
import type { Preferences } from "../../modules/session.js";
import { writeDirectly } from "../../runtime/output.js";
import { Seq } from "../../runtime/pairs.js";
import { writeNow } from "../report.js";
import { describeFailure } from "./failure.js";
import { liveTopLevel } from "./live.js";
import { resultText } from "./result.js";

/** The output may be another program's input, so only what looks endless is cut short. */
const LONGEST_SEQ = 100_000;

export async function printValueOf(text: string, preferences: Preferences, file?: string) {
  const live = liveTopLevel(preferences, file);
  let current: Span | undefined;
  const fail = (error: unknown): never => {
    writeNow(2, `${describeFailure(error, live, current)}\n`);
    process.exit(1);
  };
  process.on("uncaughtException", fail);
  try {
    const forms = live.read(text);
    let value: unknown = null;
    for (const form of file === undefined ? forms : [...live.readFile(file), ...forms]) {
      current = form.span;
      const result = runWaiting(live.evaluate([form]));
      ({ value } = result instanceof Promise ? await result : result);
    }
    const limit = (items: object) => (items instanceof Seq ? LONGEST_SEQ : Infinity);
    const result = resultText(value, live, limit);
    if (result !== "") writeDirectly(`${result}\n`);
    current = undefined;
  } catch (error) {
    fail(error);
  }
}
