// Characters of the dialects that tell them from strings.

/** One Unicode code point. `character` interns them, so `===` compares two. */
export class Char {
  constructor(readonly code: number) {}

  toString(): string {
    return String.fromCodePoint(this.code);
  }

  $print(): string {
    return `\\${this.toString()}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

const interned = /* @__PURE__ */ new Map<number, Char>();

export function character(code: number): Char {
  let found = interned.get(code);
  if (found === undefined) interned.set(code, (found = new Char(code)));
  return found;
}
