// Where printed text goes.

type Sink = (text: string) => void;

let redirected: Sink | undefined;
let unfinishedLine = "";

export function write(text: string): void {
  // `console.log` writes to the same stream, so the two stay in order.
  const stdout = globalThis.process?.stdout;
  if (redirected) redirected(text);
  else if (stdout) stdout.write(text);
  else {
    // A browser's console takes whole lines.
    const lines = (unfinishedLine + text).split("\n");
    unfinishedLine = lines.pop() ?? "";
    for (const line of lines) console.log(line);
  }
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
