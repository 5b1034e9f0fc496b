const size = 50000;
const edges = Array.from({ length: size }, (_, i) => [(i * 7919) % size, (i * i) % size]);
function root(parents, node) {
  while (parents[node] !== node) node = parents[node];
  return node;
}
export function run() {
  const parents = Array.from({ length: size }, (_, i) => i);
  for (const [a, b] of edges) {
    const x = root(parents, a);
    const y = root(parents, b);
    if (x !== y) parents[Math.max(x, y)] = Math.min(x, y);
  }
  const roots = new Set();
  for (let node = 0; node < size; node++) roots.add(root(parents, node));
  return roots.size;
}
