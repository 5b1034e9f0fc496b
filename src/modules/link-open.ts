// Makes a module open: hands its definitions to a live top level, where `eval` finds them.
//
//   const topLevel = openTopLevel({ …, variables: [["base", null, () => base, (v) => base = v]] });
import * as build from "../ir/build.js";
import { helpers } from "../ir/helpers.js";
import type { Lambda, Node, Sequence } from "../ir/nodes.js";
import { Local, type Origin, temporary } from "../ir/variables.js";
import { referenceIn, refersTo, rewriteTails, rewriteUp } from "../ir/walk.js";
import { symbol } from "../runtime/symbols.js";
import { Definition } from "./definition.js";
import { exportOf } from "./importable.js";
import type { LispModule } from "./lisp-module.js";
import { scanModule } from "./scan.js";
import { originOf } from "./specifiers.js";

export function openUp(body: Sequence, module: LispModule): void {
  const topLevel = new Local("top-level");
  for (const { variable, value } of body.steps) {
    if (variable && !variable.assigned && value.kind === "lambda") bindSelfCalls(value, variable);
  }
  rewriteUp(body, (node) => {
    const { span } = node;
    const handle = build.reference(topLevel, span);
    if (node.kind === "intrinsic" && node.name === "top-level") return handle;
    const variable = referenceIn(node)?.variable;
    if (!(variable instanceof Definition) || variable.defined) return node;
    const name = build.literal(variable.name, span);
    return node.kind === "assign"
      ? build.callMethod(handle, "set", [name, node.value], span)
      : build.callMethod(handle, "get", [name], span);
  });
  const value = build.callTo(helpers.openTopLevel, [describe(module, body)], body.span);
  body.steps.unshift({ variable: topLevel, value });
}

/** A function that may be redefined still loops when it calls itself in tail position. */
export function bindSelfCalls(lambda: Lambda, variable: Local): void {
  for (const clause of lambda.clauses) {
    clause.body = rewriteTails(clause.body, (tail) => {
      if (tail.kind !== "call" || !refersTo(tail.callee, variable)) return tail;
      tail.callee = build.reference((lambda.self ??= new Local(variable.name)), tail.span);
      return tail;
    });
  }
}

function describe(module: LispModule, { span }: Sequence): Node {
  const text = (value: string | null) => build.literal(value, span);
  const variables = namedDefinitions(module).map(([name, definition]) => {
    const value = temporary("value");
    const assignment = build.assign(definition, build.reference(value, span), span);
    const parts = [
      text(name),
      build.object(
        flagsOf(definition).map((key) => ({ key, value: build.literal(true, span) })),
        span,
      ),
      build.lambda([], build.reference(definition, span), span),
      build.lambda([value], assignment, span),
    ];
    return build.array(parts, span);
  });
  const namespace = (origin: Origin, name: string) =>
    build.reference(exportOf(origin, "*", name), span);
  const modules = module.requirements.flatMap(({ written, alias, module: { origin } }) =>
    origin?.kind === "javascript"
      ? [{ key: written, value: namespace(origin, alias ?? "required") }]
      : [],
  );
  const pathOf = (file: string) => module.session.host.relative(file, module.file);
  const linksOf = ({ requirements }: LispModule) =>
    build.object(
      requirements.flatMap(({ written, module: { origin } }) =>
        origin?.kind === "lisp" ? [{ key: written, value: text(pathOf(origin.file)) }] : [],
      ),
      span,
    );
  const required = allRequiredBy(module).map((other) => {
    const fields = {
      path: text(pathOf(other.file)),
      text: text(other.source.text),
      links: linksOf(other),
      exports: namespace(originOf(other, module), "required"),
    };
    return build.object(
      Object.entries(fields).map(([key, value]) => ({ key, value })),
      span,
    );
  });
  // Macros leave nothing in the output, so `eval` needs their text.
  const syntax = module.forms
    .filter(({ extendsSyntax }) => extendsSyntax)
    .map(({ span: { source, start, end } }) => source.text.slice(start, end));
  const url = build.member({ kind: "intrinsic", span, name: "import.meta" }, "url", span);
  return build.object(
    [
      { key: "dialect", value: text(module.dialect.name) },
      { key: "url", value: url },
      { key: "syntax", value: build.array(syntax.map(text), span) },
      { key: "modules", value: build.object(modules, span) },
      { key: "links", value: linksOf(module) },
      { key: "required", value: build.array(required, span) },
      { key: "variables", value: build.array(variables, span) },
    ],
    span,
  );
}

/** Its variables by the names that its top level has for them, those of inner modules included. */
function namedDefinitions(module: LispModule): [string, Definition][] {
  const { top, definitions, innerModules } = module;
  const named = definitions
    .filter((one) => top.own.get(symbol(one.name), one.namespace ?? "variable") === one)
    .map((one): [string, Definition] => [one.name, one]);
  for (const name of innerModules.size > 0 ? new Set(top.names()) : []) {
    const found = top.lookup(symbol(name), "variable");
    const isImported = found !== top.own.get(symbol(name), "variable");
    if (isImported && found instanceof Definition && found.module === module) {
      named.push([name, found]);
    }
  }
  return named;
}

/** The Lisp modules that it requires, directly or not. Any of them may have a say in its macros. */
function allRequiredBy(module: LispModule): LispModule[] {
  const found = new Set([module]);
  for (const each of found) {
    scanModule(each);
    for (const file of each.requiredFiles) found.add(module.session.module(file) ?? module);
  }
  return [...found].slice(1);
}

/** Flags such as `:dynamic` and `:function`, which affect how later code compiles. */
function flagsOf({ meta }: Definition): string[] {
  return Object.keys(meta).filter((key) => meta[key] === true);
}
