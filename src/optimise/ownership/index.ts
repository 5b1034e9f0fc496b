// Updates an accumulator in place when nothing else can see it.
//
//   (loop [out []] … (recur (conj out x)))   →   out.push(x)
//
// If the accumulator starts as a new collection and is never shared, that is all. Otherwise a
// variable remembers the one value that the function has made itself and kept to itself. An update
// copies any other value first, and whatever lets the value out forgets it:
//
//   out = owned = conjOwned(own(out, owned), x);
//   owned = null; log(out);
//
// A function of the module that only updates a parameter gets a twin that does so in place.
import * as build from "../../ir/build.js";
import { clone } from "../../ir/clone.js";
import { factsOf } from "../../ir/effects.js";
import { withFacts } from "../../ir/facts.js";
import { isPlainFunction } from "../../ir/functions.js";
import { helpers } from "../../ir/helpers.js";
import type { Clause, Node, Step } from "../../ir/nodes.js";
import type { Program } from "../../ir/program.js";
import { ANY, ARRAY, HASH_MAP, HASH_SET, OBJECT, OTHER, overlaps } from "../../ir/types.js";
import { countUses } from "../../ir/usage.js";
import { Local, temporary, type Variable } from "../../ir/variables.js";
import { contains, refersTo, rewriteUp, visit } from "../../ir/walk.js";
import { chainEndingIn, type Family, findFamilies, isUpdate, makeInPlace } from "./families.js";
import { Parts } from "./parts.js";
import { postponeUpdates } from "./postpone.js";
import { ESCAPES, type Fate, findUses, type Use } from "./uses.js";

const UPDATABLE = ARRAY | OBJECT | HASH_MAP | HASH_SET | OTHER;

const RETURNED: Fate = { kind: "returned" };

export class Ownership {
  readonly #twins = new Map<Step, Step>();
  /** What the rewritten code refers to, which tells the twins that are needed. */
  readonly #referenced = new Set<Variable>();

  considerTwin(form: Step): void {
    const twin = twinOf(form);
    if (twin) this.#twins.set(form, twin);
  }

  updateInPlace(form: Step): void {
    form.value = rewriteForm(form.value, this.#referenced);
  }

  /** Puts each twin that is used after its function, and returns them. */
  addTwins({ body }: Program): Step[] {
    const twins = this.#twins;
    // A twin can call only itself and the twins before it.
    for (const [form, twin] of [...twins].reverse()) {
      if (!twin.variable || !this.#referenced.has(twin.variable)) twins.delete(form);
      else noteReferences(twin.value, this.#referenced);
    }
    if (twins.size > 0)
      body.steps = body.steps.flatMap((form) => [form, twins.get(form) ?? []].flat());
    return [...twins.values()];
  }
}

function rewriteForm(form: Node, called: Set<Variable>): Node {
  const whole: Clause = { parameters: [], rest: undefined, body: form };
  const clauses = [whole];
  visit(form, (node) => {
    if (node.kind === "lambda") clauses.push(...node.clauses);
  });
  countUses(form);
  for (const clause of clauses) rewriteClause(clause);
  noteReferences(whole.body, called);
  visit(whole.body, joinUpdates);
  return whole.body;
}

function noteReferences(root: Node, found: Set<Variable>): void {
  visit(root, (node) => {
    if (node.kind === "reference") found.add(node.variable);
  });
}

/** `(conj (assoc v 0 a) b)` needs only one copy. */
function joinUpdates(outermost: Node): void {
  const chain = chainEndingIn(outermost);
  const [innermost] = chain;
  if (!innermost || (chain.length === 1 && !isFresh(innermost.operands[0]))) return;
  innermost.operands[0] = owning(innermost.operands[0]);
  for (const update of chain) makeInPlace(update);
}

function isFresh(node: Node): boolean {
  if (node.kind === "call") return factsOf(node)?.fresh === true;
  return node.kind === "array" || node.kind === "object" || node.kind === "literal";
}

/** An empty set or hash map costs nothing to copy, and its copy is of the kind that updates fast. */
function isCheapToOwn(node: Node): boolean {
  return (
    node.kind === "call" &&
    [helpers.hashSetOf, helpers.mapOf].some((helper) => refersTo(node.callee, helper))
  );
}

function owning(node: Node, token?: Local): Node {
  if (isFresh(node)) return node;
  const operands = token ? [node, build.reference(token, node.span)] : [node];
  return build.callTo(helpers.own, operands, node.span);
}

/** Returns whether it could. For a twin, its result must be as private as its `subject` is. */
function rewriteClause(clause: Clause, twin?: Local, subject = 0): boolean {
  const given = twin && clause.parameters[subject];
  if (!contains(clause.body, isUpdate)) return false;
  let families = findFamilies(clause.body, clause.parameters, given);
  const result = given && families.get(given);
  if (families.size === 0 || (given && !result)) return false;
  clause.body = postponeUpdates(clause.body, families);
  families = findFamilies(clause.body, clause.parameters, given);

  const own = given && families.get(given);
  const fate: Fate = own ? { kind: "stored", family: own } : RETURNED;
  let uses = findUses(clause.body, fate, families);
  if (dropIdleRuns(families, uses)) uses = findUses(clause.body, fate, families);
  const isInside = ({ node, family }: Use) =>
    families.get(node.kind === "reference" ? node.variable : node) === family;
  const keepsPrivate = (use: Use): boolean => {
    if (isInside(use)) return !use.shared || use.fate.kind === "updated";
    const { node, fate, family } = use;
    if (fate.kind !== "stored") return fate.kind === "updated";
    const [wrapper] = node.kind === "call" && factsOf(node)?.unwraps ? node.operands : [];
    if (wrapper?.kind === "reference") return families.get(wrapper.variable) === family;
    return isFresh(node) || isCheapToOwn(node);
  };

  const tokens = new Map<Family, Local>();
  const exposed = [
    ...clause.parameters.flatMap(
      (parameter) => (parameter !== given && families.get(parameter)) || [],
    ),
    ...uses.filter((use) => !keepsPrivate(use)).map(({ family }) => family),
  ];
  for (const family of exposed)
    tokens.set(family, Object.assign(temporary("owned"), { assigned: true }));
  if (given && (!own || tokens.has(own))) return false;

  const byNode = new Map<Node, Use[]>();
  for (const use of uses) byNode.set(use.node, [...(byNode.get(use.node) ?? []), use]);
  // What a family does with its own value comes before what the next one does with it.
  const isOwnSide = (use: Use) => isInside(use) || use.fate === ESCAPES;
  const { span } = clause.body;
  const steps: Step[] = Array.from(tokens.values(), (variable) => ({
    variable,
    value: build.nil(span),
  }));
  const allParts = new Map<Family, Parts>();
  for (const family of new Set(families.values())) {
    const parts =
      family.repeats &&
      Parts.of(family, { body: clause.body, families, uses, twin }, family === own);
    if (!parts) continue;
    allParts.set(family, parts);
    if (twin && family === own && parts.travels)
      twin.facts = withFacts(twin.facts, { takesParts: true });
    else steps.push(parts.declaration(clause.body));
  }
  const handed = own && twin.facts?.takesParts && allParts.get(own);
  if (handed) clause.parameters.splice(subject + 1, 0, handed.variable);

  for (const parts of allParts.values()) parts.install();
  const rewritten = rewriteUp(clause.body, (node) => {
    let value = node;
    const found = byNode.get(node) ?? [];
    for (const use of found.filter(isOwnSide)) {
      if (node.kind === "call" && !use.ifLazy)
        makeInPlace(node, allParts.get(use.family)?.handedTo(node));
      value = leaving(value, use, tokens.get(use.family));
    }
    for (const use of found) if (!isOwnSide(use)) value = arriving(value, use);
    for (const parts of allParts.values()) value = parts.guard(node, value);
    return value;
  });
  clause.body = build.sequence(steps, rewritten, span);
  return true;
}

/** Forgets the runs of updates in which each old value is used again. Returns whether there were any. */
function dropIdleRuns(families: Map<Variable | Node, Family>, uses: readonly Use[]): boolean {
  const gains = ({ node, fate, shared }: Use) =>
    node.kind === "reference" && fate.kind === "updated" && !shared;
  const useful = new Set(uses.filter(gains).map(({ family }) => family));
  const { size } = families;
  for (const [member, family] of families)
    if (!family.repeats && !useful.has(family)) families.delete(member);
  return families.size < size;
}

function arriving(value: Node, { fate }: Use): Node {
  return fate.kind === "updated" || isCheapToOwn(value) ? owning(value) : value;
}

/** The code for a family's own variable, update or closure, given what becomes of its value. */
function leaving(value: Node, { node, fate, shared, ifLazy }: Use, token: Local | undefined): Node {
  const { span } = node;
  if (fate.kind === "updated" && node.kind !== "call") {
    return shared ? owning(value) : token ? owning(value, token) : value;
  }
  if (!token || fate.kind === "updated" || (fate.kind === "returned" && !shared)) return value;
  if (fate.kind === "stored" && !shared)
    return node.kind === "call" ? build.assign(token, value, span) : value;

  const forget = build.effect(build.assign(token, build.nil(span), span));
  if (node.kind === "reference" || node.kind === "lambda")
    return build.sequence([forget], value, span);
  const steps: Step[] = [];
  const held = build.save(value, steps);
  const isLazy = build.callTo(helpers.isSeq, [build.reference(held, span)], span);
  steps.push(
    ifLazy ? build.effect(build.branch(isLazy, forget.value, build.nil(span), span)) : forget,
  );
  return build.sequence(steps, build.reference(held, span), span);
}

/** The in-place twin of a top-level function, for the first parameter that allows one. */
function twinOf({ variable, value }: Step): Step | undefined {
  if (!variable || variable.assigned || value.kind !== "lambda" || !isPlainFunction(value))
    return undefined;
  const { facts } = variable;
  const [clause] = value.clauses;
  if (!clause || facts?.stated || facts?.inPlace || !overlaps(facts?.returns ?? ANY, UPDATABLE))
    return undefined;

  countUses(value);
  for (const [subject, parameter] of clause.parameters.entries()) {
    if (facts?.reads?.includes(subject) || !overlaps(parameter.type, UPDATABLE)) continue;
    const twin = new Local(`${variable.name}-in-place`);
    twin.facts = withFacts({ returns: facts?.returns });
    // It may call itself, so it is taken to have a twin while that is being found out.
    variable.facts = withFacts(facts, { inPlace: twin, subject });
    const family = findFamilies(clause.body, clause.parameters, parameter).get(parameter);
    if (!family?.updates.some(({ callee }) => !refersTo(callee, variable))) continue;
    const copy = clone(value);
    countUses(copy);
    const copied = copy.kind === "lambda" && copy.clauses[0];
    if (copied && rewriteClause(copied, twin, subject)) return { variable: twin, value: copy };
  }
  variable.facts = facts;
  return undefined;
}
