function tally(keys) {
  const counts = new Map();
  for (let rest = keys; rest !== null; rest = rest.cdr)
    counts.set(rest.car, (counts.get(rest.car) ?? 0) + 1);
  return counts;
}
function mapList(f, list) {
  const head = { car: 0, cdr: null };
  for (let rest = list, last = head; rest !== null; rest = rest.cdr)
    last = last.cdr = { car: f(rest.car), cdr: null };
  return head.cdr;
}
export function run() {
  let numbers = null;
  for (let i = 4999; i >= 0; i--) numbers = { car: i, cdr: numbers };
  let total = 0;
  for (let round = 0; round < 100; round++) {
    for (const [key, count] of tally(mapList((n) => (n * (round + 3)) % 211, numbers)))
      total += key * count;
  }
  return total;
}
