function mergeSorted(left, right) {
  const out = [];
  let i = 0;
  let j = 0;
  while (i < left.length && j < right.length)
    out.push(left[i] <= right[j] ? left[i++] : right[j++]);
  while (i < left.length) out.push(left[i++]);
  while (j < right.length) out.push(right[j++]);
  return out;
}
function mergeSort(xs) {
  if (xs.length < 2) return xs;
  const middle = xs.length >> 1;
  return mergeSorted(mergeSort(xs.slice(0, middle)), mergeSort(xs.slice(middle)));
}
const numbers = Array.from({ length: 100000 }, (_, i) => (i * 7919) % 100003);
export const run = () => mergeSort(numbers)[50000];
