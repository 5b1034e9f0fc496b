// Turns the exits that cross a closure into exceptions. The others become `break` or `return`.
//
//   (block found (walk (fn [x] (exit found x))))
//   →  const found = new BlockExit();
//      try { walk((x) => { throw found.with(x); }) }
//      catch (thrown) { if (thrown !== found) throw thrown; found.value } finally { found.end() }
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Block, Node, Step } from "../ir/nodes.js";
import { type Label, Local, temporary } from "../ir/variables.js";
import { rewriteChildren } from "../ir/walk.js";

export function lowerBlocks(form: Step): void {
  const blocks = new Map<Label, { depth: number; signal?: Local }>();
  let depth = 0;

  const lower = (node: Node): Node => {
    if (node.kind === "block") blocks.set(node.label, { depth });
    if (node.kind === "lambda") depth++;
    rewriteChildren(node, lower);
    if (node.kind === "lambda") depth--;
    if (node.kind !== "block" && node.kind !== "exit") return node;

    const block = blocks.get(node.label);
    if (node.kind === "block") {
      node.label.escapes = false;
      return block?.signal ? catching(node, block.signal) : node;
    }
    if (!block || block.depth === depth) return node;
    const { span } = node;
    const signal = build.reference((block.signal ??= new Local(`${node.label.name}-exit`)), span);
    return { kind: "throw", span, value: build.callMethod(signal, "with", [node.value], span) };
  };
  form.value = lower(form.value);
}

function catching(block: Block, signal: Local): Node {
  const { span } = block;
  const thrown = temporary("thrown");
  const use = (variable: Local) => build.reference(variable, span);
  const handler = build.branch(
    build.operator("===", [use(thrown), use(signal)], span),
    build.member(use(signal), "value", span),
    { kind: "throw", span, value: use(thrown) },
    span,
  );
  const made: Node = {
    kind: "new",
    span,
    callee: build.reference(helpers.BlockExit, span),
    operands: [],
  };
  const guarded: Node = {
    kind: "try",
    span,
    body: block,
    handler: { variable: thrown, body: handler },
    finalizer: build.callMethod(use(signal), "end", [], span),
  };
  return build.sequence([{ variable: signal, value: made }], guarded, span);
}
