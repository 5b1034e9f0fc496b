// A progress line on the terminal, for work that turns out to be long.

/** In milliseconds: how long to wait before showing the line, and between updates. */
const DELAY = 300;
const INTERVAL = 80;

const CLEAR_LINE = "\r\x1b[K";

export class Progress {
  #due = 0;
  #isShown = false;

  constructor(private readonly label: string) {}

  readonly update = (done: number, total: number): void => {
    const now = performance.now();
    if (done === 0) this.#due = now + DELAY;
    if (!process.stderr.isTTY || now < this.#due) return;
    this.#due = now + INTERVAL;
    this.#isShown = true;
    process.stderr.write(`${CLEAR_LINE}${this.label} ${done}/${total}`);
  };

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
