function mergeLists(left, right) {
  const head = { car: 0, cdr: null };
  let last = head;
  while (left !== null && right !== null) {
    const takesLeft = left.car <= right.car;
    last = last.cdr = { car: takesLeft ? left.car : right.car, cdr: null };
    if (takesLeft) left = left.cdr;
    else right = right.cdr;
  }
  last.cdr = left ?? right;
  return head.cdr;
}
function mergeSort(items) {
  if (items === null || items.cdr === null) return items;
  let left = null;
  let right = null;
  for (let rest = items; rest !== null; rest = rest.cdr) {
    const longer = { car: rest.car, cdr: right };
    right = left;
    left = longer;
  }
  return mergeLists(mergeSort(left), mergeSort(right));
}
let numbers = null;
for (let i = 0; i < 50000; i++) numbers = { car: (i * 7919) % 50021, cdr: numbers };
export function run() {
  let rest = mergeSort(numbers);
  for (let i = 0; i < 25000; i++) rest = rest.cdr;
  return rest.car;
}
