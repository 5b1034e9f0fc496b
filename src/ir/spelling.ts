// How Lisp names are spelled in JavaScript.

/** What strict code may not declare. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield`.split(/\s+/),
);

const WORDS: Readonly<Record<string, string>> = {
  "->": "to",
  "<=": "at most",
  ">=": "at least",
  "!": "bang",
  "?": "query",
  "+": "plus",
  "/": "slash",
  "<": "less",
  ">": "greater",
  "=": "equal",
  "&": "and",
  "%": "percent",
  "'": "prime",
  "^": "caret",
  "~": "tilde",
  "@": "at",
  "#": "hash",
};

const ALONE: Readonly<Record<string, string>> = { "-": "minus", "*": "times", "/": "divide" };

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z$_][\w$]*$/.test(text) || /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** `parse-line` → `parseLine`, `empty?` → `isEmpty`, `*limit*` → `$limit$`. */
export function javascriptName(name: string): string {
  if (/^[A-Za-z$_][\w$]*$/.test(name)) return name;
  // The commonest shape by far, `parse-line`, needs none of the slow patterns below.
  if (/^[a-z][a-z\d]*(?:-[a-z\d]+)+$/.test(name))
    return name.replace(/-(.)/g, (_, first: string) => first.toUpperCase());
  if (Object.hasOwn(ALONE, name)) return ALONE[name] ?? name;
  const words = name
    .replace(/^(.+)\?$/su, "is $1")
    .replace(/^(\d+)-$/, "$1 minus")
    .replaceAll("*", "$")
    .replace(/->|[<>]=|[^\p{ID_Continue}$]/gu, (mark) => ` ${WORDS[mark] ?? ""} `)
    .split(" ")
    .filter((word) => word !== "");
  const joined = words
    .map((word, index) => (index === 0 ? word : word.replace(/^./u, (c) => c.toUpperCase())))
    .join("");
  return isIdentifier(joined) ? joined : `_${joined}`;
}

/** `wanted`, or else it with the first numeric suffix that is free. */
export function freeSpelling(wanted: string, isTaken: (spelling: string) => boolean): string {
  let spelling = wanted;
  for (let suffix = 2; isTaken(spelling); suffix++) spelling = `${wanted}${suffix}`;
  return spelling;
}
