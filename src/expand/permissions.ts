// What an embedder can take away from the code that it evaluates: files, and JavaScript.
//
// Names are checked as they are expanded, so what a program's macros write is checked too. The
// prelude's own templates may use JavaScript, since most of the language is made of it.
import { notAllowed } from "../diagnostics/messages/evaluation.js";
import type { Located } from "../read/positions.js";
import { Sym } from "../runtime/symbols.js";
import { fail } from "./errors.js";
import { Alias, identity } from "./hygiene.js";
import { type Binding, Scope } from "./scope.js";

export interface Allow {
  readonly files?: boolean;
  readonly js?: boolean;
}

const JAVASCRIPT_FORMS = new Set(
  `op* member* optional-member* invoke* js* this* class* import-meta import-async
  top-level*`.split(/\s+/),
);

function isWrittenByPrelude(name: unknown): boolean {
  const key = name instanceof Sym ? identity(name) : undefined;
  if (!(key instanceof Alias)) return false;
  if (key.original instanceof Alias) return isWrittenByPrelude(key.original);
  return !(key.home instanceof Scope || "module" in key.home);
}

/** Checks a use of `name`. Without a binding it is JavaScript's: `js/x`, `.x` or `a.b`. */
export function permit(name: Located, binding: Binding | undefined, { module }: Scope): void {
  const { allow } = module;
  if (!allow) return;
  const meta = binding && module.isBuiltIn(binding) ? module.metaOf(binding) : undefined;
  const kernel = binding?.kind === "kernel" ? binding.name : undefined;
  if (meta?.system || kernel === "import-async")
    permitImport(String(name.form), name, allow, false);
  const isJavaScript = !binding || meta?.interop || JAVASCRIPT_FORMS.has(kernel ?? "");
  if (allow.js === false && isJavaScript && !isWrittenByPrelude(name.form)) {
    fail(notAllowed(String(name.form), "js"), name);
  }
}

export function permitImport(what: string, where: Located, allow: Allow, isJavaScript: boolean) {
  if (allow.files === false) fail(notAllowed(what, "files"), where);
  if (allow.js === false && isJavaScript) fail(notAllowed(what, "js"), where);
}
