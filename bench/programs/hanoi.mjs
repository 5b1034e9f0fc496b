function hanoi(n, from, to, spare, moves) {
  if (n === 0) return moves;
  hanoi(n - 1, from, spare, to, moves).push([from, to]);
  return hanoi(n - 1, spare, to, from, moves);
}
export const run = () => hanoi(17, "left", "right", "middle", []).length;
