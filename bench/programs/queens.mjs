function isSafe(placed, column) {
  const row = placed.length;
  for (let r = 0; r < row; r++) {
    if (placed[r] === column || Math.abs(placed[r] - column) === row - r) return false;
  }
  return true;
}
function solutions(n, placed) {
  if (placed.length === n) return [placed];
  const found = [];
  for (let column = 0; column < n; column++) {
    if (isSafe(placed, column)) found.push(...solutions(n, [...placed, column]));
  }
  return found;
}
export const run = () => solutions(10, []).length;
