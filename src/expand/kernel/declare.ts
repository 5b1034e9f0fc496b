// Declares kernel forms. The written shape says how many operands a form takes.
import type { Node } from "../../ir/nodes.js";
import type { Located } from "../../read/positions.js";
import type { KernelForm, Scope } from "../scope.js";

/** Stands for an operand that the shape guarantees, so that expanders can destructure freely. */
type Operands = [Located, Located, Located, Located, ...Located[]];

export type Expander = (operands: Operands, call: Located, scope: Scope) => Node;

/** In `shape`, a word ending in `?` is optional and one ending in `…` may repeat. */
export function kernelForm(shape: string, expand: Expander): KernelForm {
  const [name = "", ...words] = shape.slice(1, -1).match(/\[[^\]]*\]\S*|\S+/g) ?? [];
  const least = words.filter((word) => !/[?\u2026]$/.test(word)).length;
  const most = words.some((word) => word.endsWith("…")) ? Infinity : words.length;
  return { kind: "kernel", name, shape, operands: [least, most], expand };
}
