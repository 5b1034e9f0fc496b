// Emits loops, as `for` or `while (test)` where they have that shape.
import type * as es from "estree";
import { isTrivial } from "../ir/effects.js";
import type * as ir from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { isWithin, NUMBER } from "../ir/types.js";
import type { Local } from "../ir/variables.js";
import { contains, declares, mentions, referenceIn, refersTo, tailsOf } from "../ir/walk.js";
import { condition, LONGEST_CONDITIONAL, needsNoStatements } from "./conditions.js";
import { type Context, type Destination, DISCARD, type JumpTarget } from "./context.js";
import * as js from "./estree.js";
import { expression, operands, update } from "./expressions.js";
import { type JavaScriptScope, Name, NameUse } from "./names.js";
import { emit, emitSteps, leaving } from "./statements.js";

export function emitEach({ variable, source, body, over, span }: ir.Each, context: Context): void {
  const [right, used] = context.recording(() => expression(source, context));
  const target = context.target("loop", "each");
  const name = context.nameOf(variable);
  const statements = context.within(target, () =>
    context.block(() => {
      for (const one of used) context.scope.use(one);
      context.declare(name);
      emit(body, DISCARD, context);
    }),
  );
  const left = js.declaration(variable.assigned ? "let" : "const", new NameUse(name));
  const awaits = over === "async-iterable";
  context.frame.awaits ||= awaits;
  context.out.push(
    js.at({ type: "ForOfStatement", left, right, body: js.block(statements), await: awaits }, span),
  );
}

/** A loop that goes on as long as a test holds, or fails, and then gives `after`. */
interface Guarded {
  readonly test: ir.Node;
  readonly holds: boolean;
  readonly body: ir.Node;
  readonly after: ir.Node;
}

function guardOf(
  { body, label, bindings }: ir.Loop,
  destination: Destination,
): Guarded | undefined {
  if (
    body.kind !== "if" ||
    bindings.some(({ variable }) => variable.captured && needsCopy(body, variable))
  )
    return;
  if (!needsNoStatements([body.test], LONGEST_CONDITIONAL)) return;
  const repeats = (node: ir.Node) => node.kind === "recur" && node.label === label;
  const holds = tailsOf(body.consequent).some(repeats);
  const [inside, after] = holds
    ? [body.consequent, body.alternate]
    : [body.alternate, body.consequent];
  if (contains(after, repeats)) return;
  // Any other way out of the loop must skip what comes after it.
  const leaves = (tail: ir.Node) => repeats(tail) || tail.kind === "throw" || tail.kind === "exit";
  const skips = destination.kind === "return" || destination.then || tailsOf(inside).every(leaves);
  return skips ? { test: body.test, holds, body: inside, after } : undefined;
}

/** Whether the test and what follows the loop would need the iteration's own copy of `variable`. */
function needsCopy({ test }: ir.If, variable: Local): boolean {
  return (
    contains(test, (node) => node.kind === "lambda" && mentions(node, variable)) ||
    variable.assigned
  );
}

export function emitLoop(node: ir.Loop, destination: Destination, context: Context): void {
  const { bindings, span } = node;
  if (emitDoWhile(node, destination, context)) return;
  const declared = bindings.map(({ variable, value }, index) => {
    const slot = declareSlot(variable, value, context);
    // A closure in a later initial value must keep the first value too. If the variable is
    // assigned as well, it has been boxed.
    const later = variable.captured && !variable.assigned ? bindings.slice(index + 1) : [];
    if (later.some((binding) => mentions(binding.value, variable)))
      copySlot(variable, slot.name, context);
    return slot;
  });
  for (const { variable, name } of declared) context.alias(variable, name);
  const slots = declared.map(({ name }) => name);
  const target = context.target("loop", node.label.name);
  context.loops.set(node.label, { node, target, slots });

  offerSlots(node, context);
  const guard = guardOf(node, destination);
  const [plainTest, tested] = context.recording(() => guard && condition(guard.test, context));
  let scope: JavaScriptScope = context.scope;
  const statements = context.within(target, () =>
    context.block(() => {
      scope = context.scope;
      for (const { variable, name } of declared)
        if (variable.captured) copySlot(variable, name, context);
      emit(guard?.body ?? node.body, leaving(destination, target), context);
    }),
  );
  js.dropFinalJumps(statements, target.dropper("ContinueStatement"));
  for (const { variable, name } of declared) context.alias(variable, name);

  const test = !plainTest ? js.constant(true) : guard?.holds ? plainTest : js.not(plainTest);
  const step = guard && takeStep(statements, target);
  const counter = declared.find(({ name }) => name === step?.counter);
  const body = js.block(statements);
  if (!step || !counter) {
    context.out.push(target.labelled(js.at({ type: "WhileStatement", test, body }, span)));
  } else {
    const position = counter.statement ? context.out.lastIndexOf(counter.statement) : -1;
    const later = bindings.slice(declared.indexOf(counter) + 1).map(({ value }) => value);
    const isOwn =
      position >= 0 &&
      (position === context.out.length - 1 || isTrivial(counter.value)) &&
      ![guard.after, ...later].some((part) => mentions(part, counter.variable));
    if (isOwn) {
      context.out.splice(position, 1);
      context.scope.declared.delete(counter.name);
      scope.declared.add(counter.name);
      for (const name of [...tested, ...counter.used]) scope.use(name);
    }
    const init = isOwn ? counter.statement : null;
    context.out.push(
      target.labelled(js.at({ type: "ForStatement", init, test, update: step.update, body }, span)),
    );
  }
  if (guard) emit(guard.after, destination, context);
}

/** A loop without variables that does one thing and then decides whether to do it again. */
function emitDoWhile(
  { bindings, body, label, span }: ir.Loop,
  destination: Destination,
  context: Context,
): boolean {
  if (bindings.length > 0 || body.kind !== "sequence" || body.result.kind !== "if") return false;
  const { test, consequent, alternate } = body.result;
  const repeats = (node: ir.Node) => node.kind === "recur" && node.label === label;
  if (
    !repeats(consequent) ||
    alternate.kind !== "literal" ||
    body.steps.some(({ variable }) => variable)
  )
    return false;
  if (body.steps.some(({ value }) => contains(value, repeats))) return false;
  if (!needsNoStatements([test], LONGEST_CONDITIONAL)) return false;

  const target = context.target("loop", label.name);
  const statements = context.within(target, () => context.block(() => emitSteps(body, context)));
  context.out.push(
    js.at(
      { type: "DoWhileStatement", body: js.block(statements), test: condition(test, context) },
      span,
    ),
  );
  emit(alternate, destination, context);
  return true;
}

/** Where a loop chooses among inner loops that never come back, they can take over its variables. */
function offerSlots({ body, bindings }: ir.Loop, context: Context): void {
  const arms = body.kind === "switch" ? [...body.cases.map((arm) => arm.body), body.otherwise] : [];
  for (const arm of arms) {
    if (arm.kind !== "loop") continue;
    for (const { variable } of bindings) {
      const [start, other] = arm.bindings.filter(({ value }) => mentions(value, variable));
      // A closure would see the slot change when the outer loop goes round.
      if (!start || other || variable.captured || start.variable.captured) continue;
      if (!mentions(arm.body, variable)) context.lastUses.add(start.value);
    }
  }
}

function declareSlot(variable: Local, value: ir.Node, context: Context) {
  if (value.kind === "reference" && context.lastUses.has(value)) {
    const name = context.nameOf(value.variable);
    context.alias(variable, name);
    return { variable, value, name, statement: undefined, used: [] };
  }
  const name = context.nameOf(variable);
  const [init, used] = context.recording(() => expression(value, context));
  const statement = js.at(js.declaration("let", context.declare(name), init), value.span);
  context.out.push(statement);
  return { variable, value, name, statement, used };
}

/** A closure must keep the value of its own iteration, so each iteration has a copy. */
function copySlot(variable: Local, slot: Name, context: Context): void {
  const copy = new Name(slot.wanted);
  context.out.push(
    js.declaration(variable.assigned ? "let" : "const", context.declare(copy), context.use(slot)),
  );
  context.alias(variable, copy);
}

/** Takes the statement that advances a counter off the end of a body that always reaches it. */
function takeStep(statements: es.Statement[], target: JumpTarget) {
  const last = statements.at(-1);
  if (last?.type !== "ExpressionStatement" || last.counts !== target) return undefined;
  const { expression: update } = last;
  const place =
    update.type === "UpdateExpression"
      ? update.argument
      : update.type === "AssignmentExpression" && update.left;
  const continues = [...target.jumps].some(({ type }) => type === "ContinueStatement");
  if (continues || !(place instanceof NameUse)) return undefined;
  statements.pop();
  return { update, counter: place.binding };
}

export function emitRecur({ label, operands: values, span }: ir.Recur, context: Context): void {
  const loop = context.loops.get(label);
  if (!loop) throw new Error("`recur` has left its loop");
  const changes = loop.node.bindings.flatMap(({ variable }, index) => {
    const [value, slot] = [values[index], loop.slots[index]];
    if (!value || !slot) return [];
    const mayChange =
      variable.assigned &&
      (variable.captured || values.slice(index + 1).some((later) => mentions(later, variable)));
    return refersTo(value, variable) && !mayChange ? [] : [{ variable, slot, value }];
  });

  // A counter's step depends on nothing else that changes, so it can wait until the rest are done.
  const counters = changes.filter(({ variable, value }) => isStep(value, variable, loop.node));
  const others = changes.filter((change) => !counters.includes(change));
  const emitted = operands(
    others.map(({ value }) => value),
    context,
  );
  const postponed: es.Statement[] = [];
  others.forEach(({ variable, slot, value }, index) => {
    const operand = emitted[index];
    if (!operand || operand.type === "SpreadElement") return;
    const reads = (node: ir.Node) => {
      const read = referenceIn(node)?.variable;
      return read?.kind === "local" && context.nameOf(read) === slot;
    };
    const isNeededLater = others.slice(index + 1).some((later) => contains(later.value, reads));
    const isUnchanged = operand instanceof NameUse && operand.binding === slot;
    if (isUnchanged && !(variable.assigned && isNeededLater)) return;
    const assigned = isNeededLater
      ? context.hold(operand, value.span, undefined, `next${capitalised(slot.wanted)}`)
      : operand;
    const statement = js.statement(update(context.use(slot), assigned, value.span), value.span);
    (isNeededLater ? postponed : context.out).push(statement);
  });
  context.out.push(...postponed);
  for (const { variable, slot, value } of counters) {
    // The slot still equals its copy, and the head of a `for` cannot see the copy.
    const copy = context.nameOf(variable);
    context.alias(variable, slot);
    const step = advance(context.use(slot), value, context);
    context.alias(variable, copy);
    context.out.push(Object.assign(js.statement(step, span), { counts: loop.target }));
  }
  context.jump("ContinueStatement", loop.target);
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Whether `value` is `variable` plus or minus something that is fixed for the whole loop. */
function isStep(value: ir.Node, variable: Local, loop: ir.Loop): boolean {
  if (value.kind !== "operator" || (value.operator !== "+" && value.operator !== "-")) return false;
  const [left, amount] = value.operands;
  if (!left || !amount || variable.assigned || !refersTo(left, variable)) return false;
  if (amount.kind !== "reference") return amount.kind === "literal";
  const { variable: by } = amount;
  const isInner =
    loop.bindings.some((binding) => binding.variable === by) || declares(loop.body, by);
  return !by.assigned && !isInner;
}

function advance(slot: NameUse, value: ir.Node, context: Context): es.Expression {
  const [counter, amount] = value.kind === "operator" ? value.operands : [];
  const isByOne = amount?.kind === "literal" && amount.value === 1;
  if (!isByOne || !counter || !isWithin(typeOf(counter), NUMBER) || value.kind !== "operator") {
    return update(slot, expression(value, context), value.span);
  }
  return {
    type: "UpdateExpression",
    operator: value.operator === "+" ? "++" : "--",
    prefix: false,
    argument: slot,
  };
}
