// The shape of a vector or map that is written out.
import type { Node } from "../../ir/nodes.js";

export type Key = string | number;

export function partsOf(node: Node): Map<Key, Node> | undefined {
  if (node.kind === "object") {
    const parts = new Map(node.entries.map(({ key, value }) => [key, value]));
    return parts.size > 0 && parts.size === node.entries.length ? parts : undefined;
  }
  const isTuple =
    node.kind === "array" &&
    node.items.length > 0 &&
    node.items.every(({ kind }) => kind !== "spread");
  return isTuple ? new Map(node.items.entries()) : undefined;
}

/** The keys of a written vector or map, as text. */
export function shapeOf(node: Node): string | undefined {
  const parts = partsOf(node);
  return parts && JSON.stringify([...parts.keys()]);
}
