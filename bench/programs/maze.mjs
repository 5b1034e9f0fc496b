const size = 150;
const isOpen = ([x, y]) =>
  x >= 0 && x < size && y >= 0 && y < size && (x * 7 + y * 13 + 1) % 11 > 0;
const neighbours = ([x, y]) =>
  [
    [x + 1, y],
    [x - 1, y],
    [x, y + 1],
    [x, y - 1],
  ].filter(isOpen);
export function run() {
  const seen = new Set(["0,0"]);
  let steps = 0;
  for (let frontier = [[0, 0]]; frontier.length > 0; steps++) {
    const fresh = [];
    for (const point of frontier) {
      for (const next of neighbours(point)) {
        const key = `${next[0]},${next[1]}`;
        if (seen.has(key)) continue;
        seen.add(key);
        fresh.push(next);
      }
    }
    frontier = fresh;
  }
  return steps + seen.size;
}
