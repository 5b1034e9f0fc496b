import { CLI, NODE, printed } from "../tools/project.js";
import { example } from "./example.js";

const interpreter = example("scheme-interpreter");

test("it runs the sample", async () => {
  expect(await interpreter.osier("run", "main.scm", "sample.scm")).toEqual(
    printed("(counters 2 1)\n(factorial 15511210043330985984000000)\n(sum 5000050000)\n"),
  );
});

test("it reports an error and goes on", async () => {
  const input = "(missing) ((lambda (a) a)) (display 'done)";
  expect(await interpreter.exec(NODE, [CLI, "run", "main.scm"], input)).toEqual({
    ...printed("done"),
    stderr: "error: unbound variable: missing\nerror: wrong number of arguments: (a) ()\n",
  });
});
