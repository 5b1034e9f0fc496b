const tak = (x, y, z, k) =>
  y < x
    ? () =>
        tak(
          x - 1,
          y,
          z,
          (a) => () =>
            tak(y - 1, z, x, (b) => () => tak(z - 1, x, y, (c) => () => tak(a, b, c, k))),
        )
    : () => k(z);
export function run() {
  let next = tak(24, 16, 8, (result) => result);
  while (typeof next === "function") next = next();
  return next;
}
