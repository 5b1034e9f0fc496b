const compose = (f, g) => (x) => f(g(x));
const scale = (factor) => (x) => x * factor;
const wrap = (limit, x) => x % limit;
const twice = (f) => compose(f, f);
const whenDivisible = (n, f) => (x) => (x % n === 0 ? f(x) : x);
const rules = [
  compose(
    (x) => wrap(10007, x),
    compose(scale(31), (x) => x + 1),
  ),
  whenDivisible(
    3,
    twice((x) => 7 + x),
  ),
  twice(compose((x) => wrap(5003, x), scale(17))),
  whenDivisible(2, (x) => x / 2),
];
const applyRules = (x) => rules.reduce((value, rule) => rule(value), x);
export function run() {
  let total = 0;
  for (let x = 0; x < 250000; x++) total += applyRules(x);
  return total;
}
