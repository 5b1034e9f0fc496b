const transpose = (m) => m[0].map((_, j) => m.map((row) => row[j]));
function dot(a, b) {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
function multiply(a, b) {
  const columns = transpose(b);
  return a.map((row) => columns.map((column) => dot(row, column) % 1009));
}
const matrix = Array.from({ length: 100 }, (_, i) =>
  Array.from({ length: 100 }, (_, j) => (i * 31 + j * j) % 97),
);
export function run() {
  let power = matrix;
  for (let i = 1; i < 12; i++) power = multiply(power, matrix);
  return power.reduce((sum, row, i) => sum + row[i], 0);
}
