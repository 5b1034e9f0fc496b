// Letter case, for the dialect that ignores it. Its symbols are kept with their case inverted, so
// that `FOO` is the same symbol as the other dialects' `foo`, and `|foo|` is their `FOO`.

const NOT_ASCII = /\P{ASCII}/u;

// As in Common Lisp, a letter has a case only if the mapping goes both ways: `ß` and `ς` have none.
function lowerLetter(letter: string): string {
  const lower = letter.toLowerCase();
  return lower.length === letter.length && lower.toUpperCase() === letter ? lower : letter;
}

function upperLetter(letter: string): string {
  const upper = letter.toUpperCase();
  return upper.length === letter.length && upper.toLowerCase() === letter ? upper : letter;
}

/** Lower case, letter for letter. */
export function lowerCase(text: string): string {
  return NOT_ASCII.test(text) ? Array.from(text, lowerLetter).join("") : text.toLowerCase();
}

/** Upper case, letter for letter. */
export function upperCase(text: string): string {
  return NOT_ASCII.test(text) ? Array.from(text, upperLetter).join("") : text.toUpperCase();
}

/** Turns the name that a symbol is interned under into the name that it prints as, and back. */
export function invertCase(text: string): string {
  if (lowerCase(text) === text) return upperCase(text);
  return Array.from(text, (letter) => {
    const lower = lowerLetter(letter);
    return lower === letter ? upperLetter(letter) : lower;
  }).join("");
}
