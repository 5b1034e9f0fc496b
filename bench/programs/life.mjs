const size = 48;
function neighbours(grid, row, column) {
  let count = 0;
  for (let dr = -1; dr <= 1; dr++) {
    for (let dc = -1; dc <= 1; dc++) {
      if (dr !== 0 || dc !== 0)
        count += grid[(row + dr + size) % size][(column + dc + size) % size];
    }
  }
  return count;
}
const step = (grid) =>
  grid.map((cells, row) =>
    cells.map((cell, column) => {
      const n = neighbours(grid, row, column);
      return n === 3 || (n === 2 && cell === 1) ? 1 : 0;
    }),
  );
const start = Array.from({ length: size }, (_, row) =>
  Array.from({ length: size }, (_, column) => (((row + 3) * (column + 5) * 7) % 11 < 4 ? 1 : 0)),
);
export function run() {
  let grid = start;
  for (let i = 0; i < 100; i++) grid = step(grid);
  return grid.flat().reduce((sum, cell) => sum + cell, 0);
}
