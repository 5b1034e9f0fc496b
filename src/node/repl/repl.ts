// The read-eval-print loop proper: takes lines, and prints values and errors.
import type { Span } from "../../diagnostics/source.js";
import { type Around, runWaiting, type Steps } from "../../evaluate/steps.js";
import type { LiveTopLevel } from "../../evaluate/top-level.js";
import { MacroSpan } from "../../expand/errors.js";
import type { Item } from "../../modules/item.js";
import type { Located } from "../../read/positions.js";
import { isIncomplete } from "../../read/reader.js";
import { duringExpansion } from "../../runtime/expansion.js";
import { withOutput, writeDirectly } from "../../runtime/output.js";
import { Seq } from "../../runtime/pairs.js";
import { wantsColour, writeNow } from "../report.js";
import { COMMANDS, LAST_ERROR, RECENT } from "./commands.js";
import { describeFailure } from "./failure.js";
import { Interrupted, interruptibly } from "./interrupt.js";
import { pretty, resultText } from "./result.js";

/** How many items are shown of a seq, which may be endless, and on a terminal of any collection. */
const MOST_ITEMS = 100;

export class Repl {
  hasFailed = false;
  hasQuit = false;
  /** The lines of a form that is not finished. */
  #pending = "";
  /** The form being evaluated. */
  #current: Span | undefined;
  /** The items of the form that was evaluated last. */
  #ran: readonly Item[] = [];
  #isMidLine = false;
  #stopWaiting: (() => void) | undefined;

  constructor(
    private readonly live: LiveTopLevel,
    private readonly isTerminal: boolean,
  ) {
    for (const name of [...RECENT, LAST_ERROR]) live.set(name, null);
    live.observer = (_, ran) => (this.#ran = ran);
  }

  get isMidForm(): boolean {
    return this.#pending !== "";
  }

  /** Takes one line. Gives a promise only if it has to wait, so that pasted lines keep their order. */
  take(line: string): Promise<void> | undefined {
    const text = this.#pending + line;
    const [, name = "", argument = ""] = /^\s*(:\S+)\s*([^]*)$/.exec(text) ?? [];
    const command = COMMANDS.get(name);
    const holdsForms = !command || command.argument === "FORM";
    const isUnfinished = holdsForms && isIncomplete(text, this.live.module.dialect.syntax);
    this.#pending = isUnfinished ? `${text}\n` : "";
    if (isUnfinished) return undefined;
    return this.#run(command ? this.#obey(name, argument.trim()) : this.#evaluate(text));
  }

  load(path: string): Promise<void> | undefined {
    return this.#run(this.#obey(":load", path));
  }

  /** At the end of the input, reports a form that was never finished. */
  finish(): void {
    if (this.isMidForm && !this.isTerminal) void this.#run(this.#evaluate(this.#pending));
  }

  /** Drops an unfinished form, and stops waiting for an unfinished evaluation. */
  cancel(): void {
    this.#pending = "";
    this.#stopWaiting?.();
  }

  report(error: unknown, form?: Span): void {
    this.hasFailed = true;
    this.#endLine();
    if (error instanceof Interrupted)
      return writeNow(2, `${this.isTerminal ? "\n" : ""}Interrupted.\n`);
    this.live.set(LAST_ERROR, error);
    writeNow(2, `${describeFailure(error, this.live, form)}\n`);
  }

  *#obey(name: string, argument: string): Steps<void> {
    const command = COMMANDS.get(name);
    if (!command || Boolean(command.argument) !== Boolean(argument)) {
      this.hasFailed = true;
      return writeNow(2, `usage: ${name} ${command?.argument ?? ""}`.trimEnd() + "\n");
    }
    const outcome = command.run(argument, this.live);
    if ("quit" in outcome) this.hasQuit = true;
    else if ("text" in outcome) writeDirectly(`${outcome.text}\n`);
    else this.#show(yield* this.#valueOf(outcome.forms));
  }

  *#evaluate(text: string): Steps<void> {
    for (const form of this.live.read(text, "<repl>")) this.#show(yield* this.#valueOf([form]));
  }

  *#valueOf(forms: readonly Located[]): Steps<unknown> {
    let value: unknown = null;
    for (const form of forms) {
      this.#current = form.span;
      value = yield* this.live.evaluate([form]);
    }
    return value;
  }

  #show(value: unknown): void {
    const { live, isTerminal } = this;
    const limit = (items: object) => (isTerminal || items instanceof Seq ? MOST_ITEMS : Infinity);
    const text = definitionsIn(this.#ran, value) ?? resultText(value, live, limit);
    const recent = [value, ...RECENT.map((name) => live.get(name))];
    RECENT.forEach((name, index) => live.set(name, recent[index]));
    this.#endLine();
    if (text === "") return;
    const width = process.stdout.columns || 80;
    writeDirectly(`${isTerminal ? pretty(text, width, wantsColour()) : text}\n`);
  }

  readonly #print = (text: string): void => {
    if (text) this.#isMidLine = !text.endsWith("\n");
    writeDirectly(text);
  };

  #endLine(): void {
    if (this.#isMidLine) this.#print("\n");
  }

  #run(steps: Steps<void>): Promise<void> | undefined {
    const { definitions, session } = this.live.module;
    const dynamic = definitions.filter(({ isDynamic, hasValue }) => isDynamic && hasValue);
    const before = dynamic.map(({ cell }) => ({ cell, value: cell.value }));
    let isAbandoned = false;
    const fail = (error: unknown): undefined => {
      if (isAbandoned) return;
      if (error instanceof Interrupted) {
        // No `finally` has run, so whatever was bound for the time being is still bound.
        isAbandoned = true;
        session.recover();
        for (const { cell, value } of before) cell.value = value;
      }
      this.report(error, this.#current);
    };
    // These two are outside, so that they put their state back even after an interruption.
    const around: Around = (stretch) => {
      if (isAbandoned) throw new Interrupted();
      const guarded = this.isTerminal ? () => interruptibly(stretch) : stretch;
      return withOutput(this.#print, () => duringExpansion(null, guarded));
    };

    this.#current = undefined;
    try {
      const result = runWaiting(steps, around);
      if (!(result instanceof Promise)) return undefined;
      return new Promise<void>((resolve) => {
        this.#stopWaiting = () => resolve(fail(new Interrupted()));
        result.then(() => undefined, fail).then(resolve);
      }).finally(() => (this.#stopWaiting = undefined));
    } catch (error) {
      return fail(error);
    }
  }
}

/** Names what a form defined, where its value would mislead: a macro's expander, or one of many. */
function definitionsIn(ran: readonly Item[], value: unknown): string | undefined {
  const { definition: last, form } = ran.at(-1) ?? {};
  if (!last || last.cell.value !== value) return undefined;
  if (last.module.macros.has(last)) return `#<macro ${last.name}>`;
  const names = ran.flatMap(({ definition }) =>
    definition?.isPrivate === false ? definition.name : [],
  );
  const isGroup = names.length > 1 && form?.span instanceof MacroSpan && form.span.declares;
  return isGroup ? `#<definitions ${names.join(" ")}>` : undefined;
}
