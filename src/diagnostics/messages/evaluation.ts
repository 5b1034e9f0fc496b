// What can go wrong in a live top level.
import type { Problem } from "../diagnostic.js";

export const cannotWait: Problem = {
  code: "cannot-wait",
  message: "this form uses `await`, and is being evaluated where nothing can wait for it",
  hints: ["use `evalAsync` from JavaScript, or wrap the form in an async function"],
};

export const notAllowed = (name: string, option: "files" | "js"): Problem => ({
  code: "not-allowed",
  message: `\`${name}\` is not allowed in this evaluator`,
  notes: [`it was created with \`allow: { ${option}: false }\``],
});

export const unloadableModule = (name: string, reason: string): Problem => ({
  code: "unknown-module",
  message: `cannot load the module \`${name}\`: ${reason}`,
});
