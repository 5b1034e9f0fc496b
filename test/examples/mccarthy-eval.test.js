import { printed } from "../tools/project.js";
import { example } from "./example.js";

const evaluator = example("mccarthy-eval");

test("it runs its programs", async () => {
  const lines = [
    "cons          (A B C)",
    "first atom    A",
    "substitute    (A M (A M C) D)",
    "dynamic scope INNER",
  ];
  expect(await evaluator.osier("run", "main.lisp")).toEqual(printed(`${lines.join("\n")}\n`));
});
