// Lets symbols and quoted functions be called, without the compiler wherever that can be done.
//
//   (mapcar 'car xs)             →   (mapcar car xs)
//   (funcall (pick '(min max)))  →   offerFunctions({ min: () => min, max: () => max }); …
//
// The prelude says which operands designate functions, in the metadata `:designators`.
import { expandName } from "../expand/names.js";
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Call, Node, Sequence } from "../ir/nodes.js";
import { typeOf } from "../ir/type-of.js";
import { FUNCTION, isWithin, NIL } from "../ir/types.js";
import type { Variable } from "../ir/variables.js";
import { refersTo, visit } from "../ir/walk.js";
import { Cons } from "../runtime/pairs.js";
import { Keyword, Sym, symbol } from "../runtime/symbols.js";
import { Definition } from "./definition.js";
import type { LispModule } from "./lisp-module.js";

/** The symbol that starts a quoted function. */
const LAMBDA = "lambda";

export function linkDesignators(body: Sequence, module: LispModule): void {
  const survey = new Survey(module);
  survey.take(body);
  if (survey.callsUnknown && survey.needsCompiler) module.markOpen();

  const { span } = body;
  if (module.open) {
    const topLevel: Node = { kind: "intrinsic", span, name: "top-level" };
    body.steps.unshift(build.effect(build.callTo(helpers.offerModule, [topLevel], span)));
  } else if (survey.callsUnknown || survey.callsImports) {
    const entries = [...survey.mentioned].flatMap((name) => {
      const found = functionNamed(name, module, body);
      return found ? [{ key: name.name, value: build.lambda([], found, span) }] : [];
    });
    if (entries.length === 0) return;
    const offered = build.object(entries, span);
    body.steps.unshift(build.effect(build.callTo(helpers.offerFunctions, [offered], span)));
  }
}

/** The global function called `name`, if there is one that can be had without the compiler. */
function functionNamed(name: Sym, module: LispModule, { span }: Node): Node | undefined {
  const scope = module.scopeAt(Infinity);
  const binding = scope.lookup(name, "function");
  const isValue =
    binding?.kind === "macro"
      ? binding.meta.identifier === true && !binding.meta.opens
      : binding?.kind === "local" || binding?.kind === "external";
  // An import from JavaScript may answer to any name at all.
  const isGuess = binding?.kind === "external" && binding.origin.kind === "javascript";
  return isValue && !isGuess ? expandName(name, span, scope, "function") : undefined;
}

class Survey {
  /** The symbols that the running program may come to hold. */
  readonly mentioned = new Set<Sym>();
  /** Whether it calls something that may be a symbol or a list. */
  callsUnknown = false;
  /** Whether it could hand one to another module, which may call it. */
  callsImports = false;
  /** Whether it may come to hold a quoted function, or any symbol whatever. */
  needsCompiler = false;

  constructor(private readonly module: LispModule) {}

  take(root: Node): void {
    const callees = new Set<Node>();
    visit(root, (node) => {
      if (node.kind === "constant") this.#datum(node.value);
      if (node.kind === "reference") this.#reference(node.variable, callees.has(node));
      if (node.kind !== "call") return;
      callees.add(node.callee);
      this.#call(node);
    });
  }

  #datum(datum: unknown): void {
    let rest = datum;
    if (rest instanceof Cons && rest.cdr instanceof Cons && rest.car === symbol(LAMBDA)) {
      this.needsCompiler = true;
    }
    for (; rest instanceof Cons; rest = rest.cdr) {
      this.#datum(rest.car);
      // `(name . (lambda …))`
      if (rest.cdr instanceof Cons && rest.cdr.car === symbol(LAMBDA)) this.needsCompiler = true;
    }
    if (rest instanceof Sym) this.mentioned.add(rest.base);
    else if (Array.isArray(rest)) for (const item of rest) this.#datum(item);
  }

  #reference(variable: Variable, isCalled: boolean): void {
    const { module } = this;
    if (variable instanceof Definition) this.callsImports ||= variable.module !== module;
    if (variable.kind !== "external") return;
    const { designators, interns } = module.metaOf(variable) ?? {};
    this.callsUnknown ||= designators === true || (designators !== undefined && !isCalled);
    this.needsCompiler ||= interns === "any";
    if (interns === "own")
      for (const { name } of module.definitions) this.mentioned.add(symbol(name));
  }

  #call(call: Call): void {
    const { callee, operands } = call;
    const [first] = operands;
    if (refersTo(callee, helpers.rename) && first?.kind === "literal") {
      this.mentioned.add(symbol(String(first.value)));
      this.needsCompiler ||= first.value === LAMBDA;
    }
    if (callee.kind !== "reference" || callee.variable.kind !== "external") return;
    const { designators } = this.module.metaOf(callee.variable) ?? {};
    if (typeof designators !== "string") return;

    this.callsUnknown ||= operands.some(({ kind }) => kind === "spread");
    const places = designators.split(" ");
    const required = callee.variable.arity?.[0]?.[0] ?? 0;
    operands.forEach((operand, index) => {
      const before = index > required ? operands[index - 1] : undefined;
      const key = before?.kind === "constant" && before.value instanceof Keyword && before.value;
      if (places.includes(String(index)) || (key && places.includes(String(key)))) {
        operands[index] = this.#designator(operand);
      }
    });
  }

  #designator(node: Node): Node {
    const name = node.kind === "constant" && node.value instanceof Sym && node.value.base;
    const found = name && functionNamed(name, this.module, node);
    if (found) return found;
    const variable = node.kind === "reference" ? node.variable : undefined;
    const isDefined = variable instanceof Definition && variable.namespace === "function";
    this.callsUnknown ||= !isDefined && !variable?.arity && !isWithin(typeOf(node), FUNCTION | NIL);
    return node;
  }
}
