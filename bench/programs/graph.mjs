const size = 3000;
const graph = Array.from({ length: size }, (_, i) => [
  (i * 2 + 1) % size,
  (i * 7) % size,
  (i + 13) % size,
]);
function distances(graph, start) {
  const queue = [start];
  const found = new Map([[start, 0]]);
  for (const node of queue) {
    const distance = found.get(node) + 1;
    for (const next of graph[node]) {
      if (found.has(next)) continue;
      found.set(next, distance);
      queue.push(next);
    }
  }
  return found;
}
function reachable(graph, start) {
  const stack = [start];
  const visited = new Set();
  while (stack.length > 0) {
    const node = stack.pop();
    if (visited.has(node)) continue;
    visited.add(node);
    stack.push(...graph[node]);
  }
  return visited;
}
export function run() {
  let total = 0;
  for (let start = 0; start < 30; start++) {
    for (const distance of distances(graph, start).values()) total += distance;
    total += reachable(graph, start).size;
  }
  return total;
}
