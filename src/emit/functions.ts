// Emits functions.
import type * as es from "estree";
import { variablesOf } from "../ir/clause-loops.js";
import type { Clause, Lambda, Node } from "../ir/nodes.js";
import type { Local, Variable } from "../ir/variables.js";
import { type Context, type Destination, type Frame, RETURN } from "./context.js";
import * as js from "./estree.js";
import { Name, NameUse } from "./names.js";
import { emit } from "./statements.js";

interface Options {
  readonly destination?: Destination;
  /** Whether `this` exists only once `super(…)` has returned. */
  readonly isDerivedConstructor?: boolean;
}

export function functionExpression(
  lambda: Lambda,
  context: Context,
  options: Options = {},
): es.FunctionExpression & { usesArguments: boolean } {
  const [clause] = lambda.clauses;
  if (!clause) throw new Error("a function has no clause");
  const outer = context.frame;
  const frame: Frame = {
    targets: [],

    usesArguments: false,
    awaits: false,
  };
  context.frame = frame;
  offerParameters(clause, context);
  const params: es.Pattern[] = [];
  const statements = context.block(() => {
    for (const parameter of clause.parameters)
      params.push(context.declare(context.nameOf(parameter)));
    if (clause.rest)
      params.push({ type: "RestElement", argument: context.declare(context.nameOf(clause.rest)) });
    if (lambda.receiver) declareReceiver(lambda.receiver, options, context);
    emit(clause.body, options.destination ?? RETURN, context);
  });
  context.frame = outer;
  const last = statements.at(-1);
  const returned = last?.type === "ReturnStatement" && last.argument;
  if (returned instanceof NameUse && returned.binding.spelling === "undefined") statements.pop();
  const { async, generator, span } = lambda;
  const body = js.block(statements);
  return js.at(
    {
      type: "FunctionExpression",
      id: null,
      params,
      body,
      async,
      generator,
      usesArguments: frame.usesArguments,
    },
    span,
  );
}

/** A parameter that only starts the function's loop can be that loop's variable. */
function offerParameters(clause: Clause, context: Context): void {
  let body: Node = clause.body;
  while (body.kind === "sequence" && !body.recursive) body = body.result;
  const spare = new Set<Variable>(variablesOf(clause).filter(({ uses }) => uses === 1));
  for (const { value } of body.kind === "loop" ? body.bindings : []) {
    if (value.kind === "reference" && spare.has(value.variable)) context.lastUses.add(value);
  }
}

function declareReceiver(receiver: Local, options: Options, context: Context): void {
  if (!receiver.captured && !receiver.assigned) {
    context.receivers.add(receiver);
    return;
  }
  const name = context.nameOf(receiver);
  if (options.isDerivedConstructor) context.frame.self = name;
  const init = options.isDerivedConstructor ? undefined : ({ type: "ThisExpression" } as const);
  context.out.push(
    js.declaration(init && !receiver.assigned ? "const" : "let", context.declare(name), init),
  );
}

export function emitLambda(lambda: Lambda, context: Context): es.Expression {
  const { self } = lambda;
  if (self && (self.uses > 0 || !self.temporary)) {
    let named: es.Expression = js.constant(null);
    context.block(() => {
      const id = context.declare(context.nameOf(self));
      named = { ...functionExpression(lambda, context), id };
    });
    return named;
  }
  const made = functionExpression(lambda, context);
  if (made.usesArguments || lambda.receiver || lambda.generator) return made;
  const [first, second] = made.body.body;
  const result = first?.type === "ReturnStatement" && !second ? first.argument : undefined;
  const { params, async } = made;
  return js.at(
    {
      type: "ArrowFunctionExpression",
      params,
      async,
      body: result ?? made.body,
      expression: !!result,
    },
    lambda.span,
  );
}

/** Declares a function so that it is hoisted. Returns what must go first in its block for that. */
export function emitDeclaredFunction(
  variable: Local,
  lambda: Lambda,
  context: Context,
): es.Statement[] {
  const name = context.nameOf(variable);
  const { self } = lambda;
  // A variable that may be assigned cannot serve as the function's name for itself.
  const own = self && self.uses > 0 && variable.assigned ? new Name(name.wanted) : name;
  context.declare(name);
  if (self) context.alias(self, own);
  const id = context.declare(own);
  context.out.push({ ...functionExpression(lambda, context), type: "FunctionDeclaration", id });
  return own === name ? [] : [js.declaration("let", context.declare(name), context.use(own))];
}
