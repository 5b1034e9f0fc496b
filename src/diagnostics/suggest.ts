// Finds the names that a misspelt one may have meant.

/** Edits between two names, where swapping neighbours is one edit; Infinity if over `most`. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (previous[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    if (Math.min(...row) > most) return Infinity;
    [older, previous] = [previous, row];
  }
  const edits = previous[b.length] ?? Infinity;
  return edits > most ? Infinity : edits;
}

/** What `parse-line`, `parseLine` and `PARSE_LINE` have in common. */
function skeleton(name: string): string {
  return name.toLowerCase().replace(/(?<=.)[-_](?=.)/g, "");
}

function sharedPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Nobody misspells a name this long, and comparing two is quadratic. */
const LONGEST_NAME = 200;

/** The candidates close to `name`, nearest first. Among equals, the earlier candidate wins. */
export function nearNames(name: string, candidates: Iterable<string>, limit = 3): string[] {
  if (name.length > LONGEST_NAME) return [];
  const most = name.length < 2 ? 0 : name.length < 6 ? 1 : name.length < 12 ? 2 : 3;
  const wanted = skeleton(name);
  const near: { candidate: string; edits: number; prefix: number }[] = [];
  for (const candidate of new Set(candidates)) {
    if (candidate === name) continue;
    const edits = skeleton(candidate) === wanted ? 0 : distance(name, candidate, most);
    if (edits <= most) near.push({ candidate, edits, prefix: sharedPrefix(name, candidate) });
  }
  return near
    .sort((a, b) => a.edits - b.edits || b.prefix - a.prefix)
    .slice(0, limit)
    .map(({ candidate }) => candidate);
}

export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  return nearNames(name, candidates, 1)[0];
}
