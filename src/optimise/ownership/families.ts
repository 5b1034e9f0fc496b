// Groups a function's variables into families: those that one accumulator passes through.
import type { Span } from "../../diagnostics/source.js";
import * as build from "../../ir/build.js";
import { factsOf } from "../../ir/effects.js";
import { accepts } from "../../ir/facts.js";
import { helpers } from "../../ir/helpers.js";
import type { Call, Loop, Node } from "../../ir/nodes.js";
import { typeOf } from "../../ir/type-of.js";
import { ARRAY, isWithin, PROPERTY, SEQ } from "../../ir/types.js";
import type { Label, Local, Variable } from "../../ir/variables.js";
import { forEachDeclared, tailsOf, visit } from "../../ir/walk.js";

export class Family {
  constructor(
    readonly updates: readonly Update[],
    /** Whether the value goes round a loop. If not, it is a run of updates that need but one copy. */
    readonly repeats: boolean,
  ) {}
}

/** The family of each variable and update that has one. */
export type Families = ReadonlyMap<Variable | Node, Family>;

export type Update = Call & { operands: [Node, ...Node[]] };

/** The operand that an update makes a changed copy of. For the library's, that is the first. */
export function subjectOf(update: Update): Node {
  return update.operands[positionOfSubject(update)] ?? update.operands[0];
}

export function positionOfSubject(update: Call): number {
  return factsOf(update)?.subject ?? 0;
}

/** Whether `node` makes a changed copy of an operand, and could change that instead. */
export function isUpdate(node: Node): node is Update {
  const inPlace = node.kind === "call" && factsOf(node)?.inPlace;
  if (!inPlace || node.operands.length <= positionOfSubject(node)) return false;
  if (inPlace.arity && !accepts(inPlace.arity, node.operands.length)) return false;
  // A list shares its cells, so there is no copy to save.
  const subject = node.operands[positionOfSubject(node)];
  if (subject?.kind === "reference" && typeOf(subject) === SEQ) return false;
  return node.operands.every(({ kind }) => kind !== "spread");
}

export function isLibraryUpdate(node: Node): node is Update {
  return isUpdate(node) && factsOf(node)?.inPlace?.kind === "external";
}

/** The library's updates that lead up to `last`, each of the one before, as in `(conj (pop v) x)`. */
export function chainEndingIn(last: Node): Update[] {
  const chain: Update[] = [];
  for (let node = last; isLibraryUpdate(node); node = node.operands[0]) chain.push(node);
  return chain.reverse();
}

/** Whether the counterpart of `update` has a further parameter, for the accumulator's owned parts. */
export function takesParts(update: Call): boolean {
  return factsOf(update)?.inPlace?.facts?.takesParts === true;
}

export function newParts(span: Span): Node {
  return { kind: "new", span, callee: build.reference(helpers.OwnedParts, span), operands: [] };
}

export function makeInPlace(call: Call, parts?: Node): void {
  const inPlace = factsOf(call)?.inPlace;
  if (takesParts(call))
    call.operands.splice(positionOfSubject(call) + 1, 0, parts ?? newParts(call.span));
  if (inPlace) call.callee = build.reference(inPlace, call.callee.span);
}

/** `seed` counts as repeating. */
export function findFamilies(
  body: Node,
  parameters: readonly Local[],
  seed?: Local,
): Map<Variable | Node, Family> {
  const eligible = new Set<Variable>(parameters.filter(isTrackable));
  const repeating = new Set<Variable>(seed ? [seed] : []);
  const links = new Map<Link, Link[]>();
  const loops = new Map<Label, Loop>();
  /** The variables that may be given a collection which was made just then. */
  const made = new Set<Link>();

  const link = (a: Link, b: Link): void => {
    links.set(a, [...(links.get(a) ?? []), b]);
    links.set(b, [...(links.get(b) ?? []), a]);
  };
  const flow = (value: Node, into: Link): void => {
    if (into.kind === "local" && !eligible.has(into)) return;
    for (const tail of tailsOf(value)) {
      if (isUpdate(tail)) link(tail, into);
      if (isUpdate(tail) || tail.kind === "array" || tail.kind === "object") made.add(into);
      if (tail.kind !== "reference" || tail.variable.kind !== "local") continue;
      if (eligible.has(tail.variable)) link(tail.variable, into);
    }
  };

  const flows: [Node, Link][] = [];
  visit(body, (node) => {
    if (node.kind === "lambda") return false;
    forEachDeclared(node, (variable) => {
      // A hoisted function can capture a variable before it has its value.
      const isHoisted = node.kind === "sequence" && node.recursive && variable.captured;
      const isBound = node.kind === "sequence" || node.kind === "loop";
      if (isBound && isTrackable(variable) && !isHoisted) eligible.add(variable);
    });
    if (node.kind === "sequence") {
      for (const { variable, value } of node.steps) if (variable) flows.push([value, variable]);
    } else if (node.kind === "loop") {
      loops.set(node.label, node);
      for (const { variable, value } of node.bindings) flows.push([value, variable]);
    } else if (node.kind === "recur") {
      loops.get(node.label)?.bindings.forEach(({ variable }, index) => {
        repeating.add(variable);
        flows.push([node.operands[index] ?? node, variable]);
      });
    } else if (node.kind === "assign" && node.target.kind === "reference") {
      const { variable } = node.target;
      repeating.add(variable);
      if (variable.kind === "local") flows.push([node.value, variable]);
    } else if (isUpdate(node)) flows.push([subjectOf(node), node]);
    return true;
  });
  for (const [value, into] of flows) flow(value, into);

  const families = new Map<Variable | Node, Family>();
  const adopt = (group: readonly Link[], repeats: boolean): void => {
    const family = new Family(group.filter(isCall), repeats);
    if (family.updates.length > 0) for (const member of group) families.set(member, family);
  };
  for (const group of groupsOf([...links.keys()], links)) {
    if (group.some((member) => member.kind === "local" && repeating.has(member)))
      adopt(group, true);
    else {
      const steps = group.filter((one) => (isCall(one) ? copiesAll(one) : made.has(one)));
      for (const run of groupsOf(steps, links)) if (!run.every(isCall)) adopt(run, false);
    }
  }
  return families;
}

type Link = Local | Update;

const isCall = (link: Link): link is Update => link.kind === "call";

/** The sets of `nodes` that are linked, by way of each other only. */
function groupsOf(nodes: readonly Link[], links: ReadonlyMap<Link, readonly Link[]>): Link[][] {
  const remaining = new Set(nodes);
  const groups: Link[][] = [];
  for (const start of remaining) {
    remaining.delete(start);
    const group = [start];
    for (const member of group)
      for (const other of links.get(member) ?? []) if (remaining.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

/** Whether it is of an array or a record. For one or two updates, a set is better left persistent. */
function copiesAll(update: Update): boolean {
  const [, key] = update.operands;
  const setsField =
    factsOf(update)?.fold === 2 && key !== undefined && isWithin(typeOf(key), PROPERTY);
  return isLibraryUpdate(update) && (setsField || typeOf(update) === ARRAY);
}

/** A closure sees an assigned variable change, so there is no telling when it reads which value. */
function isTrackable({ assigned, captured }: Local): boolean {
  return !(assigned && captured);
}
