const program = [
  ["push", 0],
  ["store", "sum"],
  ["load", "sum"],
  ["load", "n"],
  ["dup"],
  ["multiply"],
  ["add"],
  ["push", 9973],
  ["remainder"],
  ["store", "sum"],
  ["load", "n"],
  ["push", -1],
  ["add"],
  ["dup"],
  ["store", "n"],
  ["jump-if", 2],
  ["load", "sum"],
  ["halt"],
];
function binary(stack, f) {
  const b = stack.pop();
  stack.push(f(stack.pop(), b));
}
function execute(program, variables) {
  const stack = [];
  for (let at = 0; ;) {
    const [op, operand] = program[at++];
    switch (op) {
      case "push":
        stack.push(operand);
        break;
      case "dup":
        stack.push(stack[stack.length - 1]);
        break;
      case "load":
        stack.push(variables[operand]);
        break;
      case "store":
        variables[operand] = stack.pop();
        break;
      case "add":
        binary(stack, (a, b) => a + b);
        break;
      case "multiply":
        binary(stack, (a, b) => a * b);
        break;
      case "remainder":
        binary(stack, (a, b) => a % b);
        break;
      case "jump-if":
        if (stack.pop() !== 0) at = operand;
        break;
      case "halt":
        return stack.pop();
    }
  }
}
export function run() {
  let total = 0;
  for (let n = 10000; n < 10015; n++) total += execute(program, { n });
  return total;
}
