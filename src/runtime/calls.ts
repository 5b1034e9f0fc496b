// Support for the calls and exits that JavaScript has no syntax for.

export function wrongArity(name: string, count: number): TypeError {
  return new TypeError(`${name} cannot take ${count} argument${count === 1 ? "" : "s"}`);
}

/** Thrown to leave a block from inside a closure. It is no Error, so it collects no stack. */
export class BlockExit {
  value: unknown = null;
  #ended = false;

  /** What to throw so that the block gives `value`. */
  with(value: unknown): unknown {
    if (this.#ended) return new Error("cannot return from a block that has already ended");
    this.value = value;
    return this;
  }

  end(): void {
    this.#ended = true;
  }
}
