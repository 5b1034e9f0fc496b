function quicksort(xs) {
  if (xs.length === 0) return [];
  const [pivot, ...others] = xs;
  return quicksort(others.filter((x) => x < pivot)).concat(
    [pivot],
    quicksort(others.filter((x) => x >= pivot)),
  );
}
const numbers = Array.from({ length: 50000 }, (_, i) => (i * 7919) % 50021);
export const run = () => quicksort(numbers)[25000];
