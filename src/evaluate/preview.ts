// Shows what a form compiles to in a live top level, without running it or defining anything.
import { emitModule } from "../emit/index.js";
import * as build from "../ir/build.js";
import type { Sequence } from "../ir/nodes.js";
import type { Program } from "../ir/program.js";
import { javascriptName } from "../ir/spelling.js";
import { Local } from "../ir/variables.js";
import { referenceIn, rewriteUp } from "../ir/walk.js";
import { checkPending } from "../modules/checks.js";
import { Definition } from "../modules/definition.js";
import type { LispModule } from "../modules/lisp-module.js";
import { ModuleScope } from "../modules/module-scope.js";
import { itemsOf } from "../modules/scan.js";
import { showExpansion } from "../modules/show-expansion.js";
import { defaultSpecifier, targetOf } from "../modules/specifiers.js";
import { transform } from "../optimise/index.js";
import type { Located } from "../read/positions.js";

/** Expands `form` in a throwaway module that sees all that `live` does. */
function expandAside(form: Located, live: LispModule) {
  const module = live.session.create(live.settings);
  module.expansions = new Map();
  module.add(form);
  const items = [...itemsOf(new ModuleScope(module, live.top), form)];
  for (const item of items) item.node();
  checkPending(module);
  live.session.settle();
  return { module, items };
}

export function expansionOf(form: Located, live: LispModule): string {
  return showExpansion(expandAside(form, live).module);
}

/** The JavaScript as a file would have it, where names are plain variables and not cells. */
export function javascriptOf(form: Located, live: LispModule): string {
  const { module, items } = expandAside(form, live);
  const { span } = form;
  const kept = items.filter(({ definition }) => !definition || !module.macros.has(definition));
  if (kept.length === 0 && items.length > 0) return "// A macro leaves no JavaScript.";
  const steps = kept.map((item) => ({
    variable: item.definition ?? (item === kept.at(-1) ? new Local("result") : undefined),
    value: item.node(),
  }));
  const own = new Set(steps.flatMap(({ variable }) => variable ?? []));
  const body: Sequence = {
    kind: "sequence",
    span,
    steps,
    result: build.nil(span),
    recursive: true,
  };
  rewriteUp(body, (node) => {
    if (node.kind === "intrinsic" && node.name === "top-level")
      return build.global("topLevel", span);
    if (node.kind === "constant" && module.homeFor(node.value)) return build.nil(span);
    const variable = referenceIn(node)?.variable;
    if (!(variable instanceof Definition) || own.has(variable)) return node;
    const place = build.global(javascriptName(variable.name), node.span);
    return node.kind === "assign" ? { ...node, target: place } : place;
  });
  const program: Program = {
    body,
    exports: new Map(Array.from(own, (variable) => [javascriptName(variable.name), variable])),
    loads: module.requirements.flatMap((required) => required.module.origin ?? []),
    docs: new Map(),
    tailCalls: module.dialect.tailCalls,
    multipleValues: module.dialect.multipleValues,
    meetsForms: false,
    live: false,
  };
  const { host, optimise } = module.session;
  transform(program, optimise);
  return emitModule(program, (origin) => defaultSpecifier(targetOf(origin, module.file, host)));
}
