function longestCommon(a, b) {
  const table = Array.from({ length: a.length + 1 }, () => new Array(b.length + 1).fill(0));
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      table[i + 1][j + 1] =
        a[i] === b[j] ? table[i][j] + 1 : Math.max(table[i][j + 1], table[i + 1][j]);
    }
  }
  return table[a.length][b.length];
}
const strand = (seed) => Array.from({ length: 120 }, (_, i) => ((i + seed) * (i + 7) * 31) % 11);
export function run() {
  let total = 0;
  for (let seed = 0; seed < 150; seed++) total += longestCommon(strand(seed), strand(seed + 1));
  return total;
}
