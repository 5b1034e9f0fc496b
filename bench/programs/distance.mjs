function nextRow(previous, letter, word) {
  const row = [previous[0] + 1];
  for (let j = 0; j < word.length; j++) {
    const cost = letter === word[j] ? 0 : 1;
    row.push(Math.min(row[j] + 1, previous[j + 1] + 1, previous[j] + cost));
  }
  return row;
}
function distance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (const letter of a) row = nextRow(row, letter, b);
  return row[b.length];
}
const phrases = Array.from(
  { length: 45 },
  (_, i) => `the quick brown fox ${i * 7919} jumps over ${i * i * 31}`,
);
export function run() {
  let total = 0;
  for (const a of phrases) for (const b of phrases) total += distance(a, b);
  return total;
}
