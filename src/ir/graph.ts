// Cycles in a graph.

/** The strongly connected components, by Tarjan's method, each in the order of `nodes`. */
export function stronglyConnected<T>(nodes: readonly T[], successors: (node: T) => T[]): T[][] {
  const order = new Map(nodes.map((node, index) => [node, index]));
  const visits = new Map<T, { index: number; lowest: number; open: boolean }>();
  const stack: T[] = [];
  const components: T[][] = [];

  // A chain of calls can be as long as a module, so this keeps its own stack of frames.
  const enter = (node: T) => {
    const visit = { index: visits.size, lowest: visits.size, open: true };
    visits.set(node, visit);
    return { visit, depth: stack.push(node) - 1, remaining: successors(node) };
  };

  for (const root of nodes) {
    const frames = visits.has(root) ? [] : [enter(root)];
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const { visit, depth, remaining } = frame;
      const next = remaining.pop();
      if (next !== undefined) {
        const seen = visits.get(next);
        if (!seen) frames.push(enter(next));
        else if (seen.open) visit.lowest = Math.min(visit.lowest, seen.index);
        continue;
      }
      frames.pop();
      const caller = frames.at(-1)?.visit;
      if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
      if (visit.lowest < visit.index) continue;
      const component = stack.splice(depth);
      for (const member of component) Object.assign(visits.get(member) ?? {}, { open: false });
      components.push(component.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0)));
    }
  }
  return components;
}
