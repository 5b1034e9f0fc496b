function bestValue(items, capacity) {
  const best = new Array(capacity + 1).fill(0);
  for (const { weight, value } of items) {
    for (let room = capacity; room >= weight; room--)
      best[room] = Math.max(best[room], best[room - weight] + value);
  }
  return best[capacity];
}
export function run() {
  const items = [];
  for (let i = 1; i <= 600; i++) items.push({ weight: 1 + ((i * 37) % 97), value: (i * i) % 251 });
  return bestValue(items, 10000);
}
