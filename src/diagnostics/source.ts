// Source text, and places in it.

/** Lines and columns count from 1; columns count UTF-16 code units, as editors and V8 do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    /** The file's name as diagnostics show it. */
    readonly name: string,
    readonly text: string,
  ) {}

  position(offset: number): Position {
    const starts = this.#starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - (starts[low] ?? 0), 0) + 1 };
  }

  /** The text of a line, without its ending. */
  line(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1], starts[line]).replace(/[\r\n]+$/, "");
  }

  #starts(): number[] {
    return (this.#lineStarts ??= [
      // Editors give a byte-order mark no column.
      this.text.startsWith("\ufeff") ? 1 : 0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (ending) => ending.index + ending[0].length),
    ]);
  }
}

/** A stretch of a source, by offsets; `end` is exclusive. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}
