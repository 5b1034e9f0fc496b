const puzzle = Array.from(
  "530070000600195000098000060800060003400803001700020006060000280000419005000080079",
  Number,
);
function fits(board, at, digit) {
  const row = Math.trunc(at / 9);
  const column = at % 9;
  const corner = 27 * Math.trunc(row / 3) + 3 * Math.trunc(column / 3);
  for (let k = 0; k < 9; k++) {
    if (digit === board[row * 9 + k] || digit === board[k * 9 + column]) return false;
    if (digit === board[corner + 9 * Math.trunc(k / 3) + (k % 3)]) return false;
  }
  return true;
}
function solve(board, at) {
  if (at === 81) return board;
  if (board[at] > 0) return solve(board, at + 1);
  for (let digit = 1; digit < 10; digit++) {
    if (!fits(board, at, digit)) continue;
    const next = board.slice();
    next[at] = digit;
    const solved = solve(next, at + 1);
    if (solved) return solved;
  }
  return null;
}
export function run() {
  let total = 0;
  for (let round = 0; round < 10; round++) total += solve(puzzle, 0)[2];
  return total;
}
