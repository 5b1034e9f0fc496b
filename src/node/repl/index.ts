// Connects the REPL to standard input: a terminal with prompts, history and completion, or a pipe.
import { createInterface } from "node:readline";
import type { Preferences } from "../../modules/session.js";
import { version } from "../installation.js";
import { complete } from "./complete.js";
import { addToHistory, HISTORY_SIZE, readHistory } from "./history.js";
import { liveTopLevel } from "./live.js";
import { Repl } from "./repl.js";

export function startRepl(preferences: Preferences, file?: string): void {
  const { stdin, stdout } = process;
  const live = liveTopLevel(preferences, file);
  const { name } = live.module.dialect;
  const isTerminal = Boolean(stdin.isTTY && stdout.isTTY);
  const repl = new Repl(live, isTerminal);
  const editing = isTerminal && {
    output: stdout,
    history: readHistory(),
    historySize: HISTORY_SIZE,
    completer: (line: string) => complete(line, live),
  };
  const lines = createInterface({
    input: stdin,
    crlfDelay: Infinity,
    terminal: isTerminal,
    ...editing,
  });

  const queue: (() => Promise<void> | undefined)[] = [];
  let isBusy = false;
  let isClosed = false;

  const prompt = (keepsCursor = false): void => {
    if (!isTerminal || isClosed) return;
    lines.setPrompt(repl.isMidForm ? `${"...".padStart(name.length + 1)} ` : `${name}> `);
    lines.prompt(keepsCursor);
  };

  // Only outside raw mode does the terminal turn Ctrl-C into a signal, which needs no event loop.
  const setBusy = (busy: boolean): void => {
    isBusy = busy;
    if (isTerminal && !isClosed) stdin.setRawMode(!busy);
  };

  const work = (): void => {
    setBusy(true);
    for (let task = queue.shift(); task && !repl.hasQuit; task = queue.shift()) {
      const waiting = task();
      if (waiting) return void waiting.then(work);
    }
    setBusy(false);
    if (!isClosed && !repl.hasQuit) return prompt();
    repl.finish();
    if (!isTerminal && repl.hasFailed) process.exitCode = 1;
    // A script's timers and servers run on, but someone who leaves means to leave.
    if (isTerminal || repl.hasQuit) stdout.write("", () => process.exit());
  };

  lines.on("line", (line) => {
    if (isTerminal) addToHistory(line);
    queue.push(() => repl.take(line));
    if (!isBusy) work();
  });
  lines.on("close", () => {
    isClosed = true;
    if (isTerminal) stdout.write("\n");
    if (!isBusy) work();
  });
  lines.on("SIGINT", () => {
    const isIdle = lines.line === "" && !repl.isMidForm;
    repl.cancel();
    lines.write(null, { ctrl: true, name: "e" });
    stdout.write(isIdle ? "\n(To leave, press Ctrl-D or type :quit.)\n" : "^C\n");
    lines.write(null, { ctrl: true, name: "u" });
    prompt();
  });
  if (isTerminal) {
    process.on("SIGINT", () => {
      queue.length = 0;
      repl.cancel();
    });
  }
  // An error in a callback or a promise ends no session.
  process.on("uncaughtException", (error) => {
    if (isTerminal && !isBusy) stdout.write("\n");
    repl.report(error);
    if (!isTerminal) process.exitCode = 1;
    if (!isBusy) prompt(true);
  });
  process.on("unhandledRejection", (reason) => process.emit("uncaughtException", Object(reason)));

  if (isTerminal) stdout.write(`Osier ${version()}. Type :help for help, and Ctrl-D to leave.\n`);
  if (file !== undefined) queue.push(() => repl.load(file));
  work();
}
