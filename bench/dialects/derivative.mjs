class Pair {
  constructor(car, cdr) {
    this.car = car;
    this.cdr = cdr;
  }
}
const node = (operator, a, b) => new Pair(operator, new Pair(a, new Pair(b, null)));
function derive(expression, variable) {
  if (typeof expression === "number") return 0;
  if (typeof expression === "string") return expression === variable ? 1 : 0;
  const a = expression.cdr.car;
  const b = expression.cdr.cdr.car;
  switch (expression.car) {
    case "+":
      return node("+", derive(a, variable), derive(b, variable));
    case "*":
      return node("+", node("*", a, derive(b, variable)), node("*", derive(a, variable), b));
    default:
      throw new Error(`unknown operator ${expression.car}`);
  }
}
const size = (tree) => (tree instanceof Pair ? size(tree.car) + size(tree.cdr) : 1);
export function run() {
  let total = 0;
  for (let n = 0; n < 5000; n++) {
    const expression = node("*", node("+", "x", n), node("*", "x", node("*", "y", "x")));
    total += size(derive(derive(expression, "x"), "x"));
  }
  return total;
}
