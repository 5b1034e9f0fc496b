// Emits a node as statements that send its value to a destination.
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";
import { isInert } from "../ir/effects.js";
import type * as ir from "../ir/nodes.js";
import type { Local } from "../ir/variables.js";
import { refersTo } from "../ir/walk.js";
import { emitClass } from "./classes.js";
import { condition, fitsInExpression, isConnective, LONGEST_CONDITIONAL } from "./conditions.js";
import { type Context, type Destination, DISCARD, type JumpTarget } from "./context.js";
import * as js from "./estree.js";
import { expression } from "./expressions.js";
import { emitDeclaredFunction } from "./functions.js";
import { emitEach, emitLoop, emitRecur } from "./loops.js";
import { NameUse } from "./names.js";

/** The most nodes that the branches of a returned `?:` may have. */
const LONGEST_RETURNED_CONDITIONAL = 5;

export function emit(node: ir.Node, destination: Destination, context: Context): void {
  const { span } = node;
  switch (node.kind) {
    case "sequence":
      emitSteps(node, context);
      return emit(node.result, destination, context);
    case "if":
      if (prefersExpression(node, destination)) break;
      return emitIf(node, destination, context);
    case "switch":
      return emitSwitch(node, destination, context);
    case "loop":
      return emitLoop(node, destination, context);
    case "recur":
      return emitRecur(node, context);
    case "each":
      emitEach(node, context);
      return emit({ kind: "literal", span, value: null }, destination, context);
    case "block":
      return emitBlock(node, destination, context);
    case "exit":
      return emit(node.value, context.blocks.get(node.label) ?? destination, context);
    case "try":
      return emitTry(node, destination, context);
    case "throw": {
      const argument = expression(node.value, context);
      context.out.push(js.at({ type: "ThrowStatement", argument }, span));
      return;
    }
    default:
      break;
  }
  if (
    destination.kind === "discard" &&
    node.kind === "assign" &&
    node.target.kind === "reference"
  ) {
    // What is left of `(set! out (conj out x))` once that has become `out.push(x)`.
    const { value, target } = node;
    if (value.kind === "sequence" && refersTo(value.result, target.variable))
      return emit(value, destination, context);
  }
  const isNothing = destination.kind === "discard" && isInert(node);
  deliver(isNothing ? undefined : expression(node, context), destination, span, context);
}

function deliver(
  value: es.Expression | undefined,
  destination: Destination,
  span: Span,
  context: Context,
): void {
  const { out } = context;
  if (js.endsInJump(out)) return;
  if (destination.kind === "return")
    out.push(js.at({ type: "ReturnStatement", argument: value }, span));
  else if (value && destination.kind === "assign") {
    out.push(js.statement(js.assignment(context.use(destination.name), value), span));
  } else if (value && !(value instanceof NameUse && value.binding.settled)) {
    out.push(js.statement(value, span));
  }
  if (destination.then) context.jump("BreakStatement", destination.then);
}

/** `destination`, made to leave `target` unless it leaves already. */
export function leaving(destination: Destination, target: JumpTarget): Destination {
  return destination.kind === "return" || destination.then
    ? destination
    : { ...destination, then: target };
}

export function emitSteps({ steps, recursive }: ir.Sequence, context: Context): void {
  const start = context.out.length;
  const early: es.Statement[] = [];
  for (const { variable, value } of steps) {
    if (!variable) emit(value, DISCARD, context);
    else if (recursive && value.kind === "lambda")
      early.push(...emitDeclaredFunction(variable, value, context));
    else emitBinding(variable, value, context);
  }
  if (early.length > 0) context.out.splice(start, 0, ...early);
}

function emitBinding(variable: Local, value: ir.Node, context: Context): void {
  const name = context.nameOf(variable);
  if (value.kind === "class" && !variable.assigned) {
    context.alias(value.self, name);
    const { superClass, body } = emitClass(value, context, false);
    context.out.push(
      js.at(
        { type: "ClassDeclaration", id: context.declare(name), superClass, body, decorators: [] },
        value.span,
      ),
    );
    return;
  }
  if (!variable.assigned && value.kind === "sequence" && value.result.kind === "reference") {
    // `const out = []; …; const words = out;` needs only the one name.
    const { variable: built } = value.result;
    const isOwn = value.steps.some((step) => step.variable === built) && !value.recursive;
    if (isOwn && built.kind === "local" && built.temporary && !built.assigned) {
      context.alias(built, name);
      return emitSteps(value, context);
    }
  }
  const isUnset = variable.assigned && value.kind === "literal" && value.value === undefined;
  const init = isUnset ? undefined : expression(value, context, name);
  if (init instanceof NameUse && init.binding === name && value.kind !== "reference") return;
  const kind = variable.assigned ? "let" : "const";
  context.out.push(js.at(js.declaration(kind, context.declare(name), init), value.span));
}

function prefersExpression(node: ir.If, { kind }: Destination): boolean {
  if (kind === "discard") return false;
  if (isConnective(node)) return fitsInExpression(node, LONGEST_CONDITIONAL);
  return fitsInExpression(node, LONGEST_RETURNED_CONDITIONAL);
}

function emitIf(node: ir.If, destination: Destination, context: Context): void {
  let test = condition(node.test, context);
  let { consequent, alternate } = node;
  // The branch that leaves the loop goes first, as a guard.
  if (endsInRecur(consequent) && !endsInRecur(alternate) && alternate.kind !== "if") {
    [test, consequent, alternate] = [js.not(test), alternate, consequent];
  }
  const first = context.block(() => emit(consequent, destination, context));
  if (destination.kind === "return" || destination.then || js.endsInJump(first)) {
    context.out.push(js.at(js.ifStatement(test, first), node.span));
    return emit(alternate, destination, context);
  }
  const second = context.block(() => emit(alternate, destination, context));
  context.out.push(js.at(js.ifStatement(test, first, second), node.span));
}

function endsInRecur(node: ir.Node): boolean {
  return node.kind === "sequence" ? endsInRecur(node.result) : node.kind === "recur";
}

function emitSwitch(node: ir.Switch, destination: Destination, context: Context): void {
  const discriminant = expression(node.subject, context);
  const target = context.target("switch", "choice");
  const inner = leaving(destination, target);
  const bodyOf = (body: ir.Node): es.Statement[] =>
    context.within(target, () => context.block(() => emit(body, inner, context)));
  const scoped = (statements: es.Statement[]) =>
    statements.some(({ type }) => type.endsWith("Declaration"))
      ? [js.block(statements)]
      : statements;

  const cases = node.cases.flatMap(({ keys, body }) =>
    keys.map((key, index): es.SwitchCase => ({
      type: "SwitchCase",
      test: expression(key, context),
      consequent: index === keys.length - 1 ? scoped(bodyOf(body)) : [],
    })),
  );
  const otherwise = bodyOf(node.otherwise);
  js.dropFinalJumps(otherwise, target.dropper("BreakStatement"));
  if (otherwise.length > 0)
    cases.push({ type: "SwitchCase", test: null, consequent: scoped(otherwise) });
  context.out.push(
    target.labelled(js.at({ type: "SwitchStatement", discriminant, cases }, node.span)),
  );
}

function emitBlock(node: ir.Block, destination: Destination, context: Context): void {
  const target = context.target("block", node.label.name);
  const inner = leaving(destination, target);
  context.blocks.set(node.label, inner);
  if (inner === destination) return emit(node.body, destination, context);

  // It shares the scope around it, since it may turn out to need no braces.
  const { out } = context;
  const statements: es.Statement[] = (context.out = []);
  context.within(target, () => emit(node.body, destination, context));
  context.out = out;
  js.dropFinalJumps(statements, target.dropper("BreakStatement"));
  if (target.isNamed) out.push(target.labelled(js.block(statements)));
  else for (const statement of statements) out.push(statement);
}

function emitTry(
  { body, handler, finalizer, span }: ir.Try,
  destination: Destination,
  context: Context,
): void {
  const block = js.block(context.block(() => emit(body, destination, context)));
  let caught: es.CatchClause | null = null;
  if (handler) {
    let param: es.Identifier | null = null;
    const statements = context.block(() => {
      if (handler.variable.uses > 0) param = context.declare(context.nameOf(handler.variable));
      emit(handler.body, destination, context);
    });
    caught = { type: "CatchClause", param, body: js.block(statements) };
  }
  const last = finalizer && js.block(context.block(() => emit(finalizer, DISCARD, context)));
  context.out.push(js.at({ type: "TryStatement", block, handler: caught, finalizer: last }, span));
}
