// Where printed text goes.

type Sink = (text: string) => void;

type Stream = NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): unknown } };

let redirected: Sink | undefined;
let ambient: (() => Sink | undefined) | undefined;
let unfinishedLine = "";
let isBlocking: unknown;

export function write(text: string): void {
  const sink = redirected ?? ambient?.();
  if (sink) sink(text);
  else writeDirectly(text);
}

/** Writes to standard output or the console, whatever redirection is in force. */
export function writeDirectly(text: string): void {
  // `console.log` writes to the same stream, so the two stay in order.
  const stdout = globalThis.process?.stdout;
  if (stdout) writeToStream(stdout, text);
  else {
    // A browser's console takes whole lines.
    const lines = (unfinishedLine + text).split("\n");
    unfinishedLine = lines.pop() ?? "";
    for (const line of lines) console.log(line);
  }
}

/**
 * Node queues what a full pipe will not take, and reports a closed one only between turns of the
 * event loop. A program that prints in a loop would fill memory, and never notice `| head` leave.
 */
function writeToStream(stdout: Stream, text: string): void {
  isBlocking ??= stdout._handle?.setBlocking?.(true);
  stdout.write(text);
  const error: NodeJS.ErrnoException | null = stdout.errored;
  if (error?.code === "EPIPE" && !stdout.listenerCount("error")) process.exit();
}

/** Runs `action`, and sends what it writes to `sink`. */
export function withOutput<T>(sink: Sink, action: () => T): T {
  const outer = redirected;
  redirected = sink;
  try {
    return action();
  } finally {
    redirected = outer;
  }
}

/** Sets how to find the sink for code that `withOutput` does not enclose, as after an `await`. */
export function setAmbientOutput(find: () => Sink | undefined): void {
  ambient = find;
}
