// Copies the smallest and commonest imported functions into constants of the module.
//
//   import { add as importedAdd } from "osier/runtime/arithmetic.js";
//   const add = importedAdd;
//
// An import is a live binding, which V8 loads and checks at every call, even one that it has inlined.
// For a function as small as `add` or `car`, that costs as much as the rest of the call.
import * as build from "../ir/build.js";
import type { Node, Step } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { type External, Local } from "../ir/variables.js";
import { visit } from "../ir/walk.js";

export function pinImports({ body, loads }: Program): void {
  // In a cycle of modules a function can be called before its module's constants exist.
  const mayBeInCycle = loads.some(
    (origin) => origin.kind !== "runtime" && !origin.specifier.startsWith("node:"),
  );
  if (mayBeInCycle) return;

  const pinned = new Map<External, Local>();
  const steps: Step[] = [];
  const pin = (node: Node): void => {
    if (node.kind !== "reference" || node.variable.kind !== "external") return;
    const imported = node.variable;
    if (!imported.facts?.hot) return;
    let constant = pinned.get(imported);
    if (!constant) {
      constant = Object.assign(new Local(imported.name), { facts: imported.facts });
      pinned.set(imported, constant);
      const renamed = { ...imported, localName: undefined, name: `imported-${imported.name}` };
      steps.push({ variable: constant, value: build.reference(renamed, body.span) });
    }
    node.variable = constant;
  };

  // Code that runs only once gains nothing.
  visit(body, (node) => {
    if (node.kind !== "lambda" && node.kind !== "loop") return true;
    visit(node, pin);
    return false;
  });
  if (steps.length === 0) return;
  visit(body, (node) => {
    if (node.kind === "reference" && node.variable.kind === "external") {
      node.variable = pinned.get(node.variable) ?? node.variable;
    }
  });
  body.steps = [...steps, ...body.steps];
}
