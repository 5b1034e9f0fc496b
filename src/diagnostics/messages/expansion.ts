// What can go wrong while expanding forms.
import type { Problem } from "../diagnostic.js";

export function suggesting(near: string | undefined): string[] {
  return near === undefined ? [] : [`did you mean \`${near}\`?`];
}

export const unknownName = (name: string, hints: readonly string[]): Problem => ({
  code: "unknown-name",
  message: `\`${name}\` is not defined`,
  hints,
});

export const nameOfOtherDialect = (name: string, dialect: string): Problem => ({
  code: "unknown-name",
  message: `\`${name}\` belongs to the ${dialect} dialect; start the file with \`#lang ${dialect}\``,
});

export const unknownAlias = (alias: string, hints: readonly string[]): Problem => ({
  code: "unknown-name",
  message: `no module is required as \`${alias}\``,
  hints,
});

export const unsupported = (name: string, reason: string): Problem => ({
  code: "unsupported",
  message: `\`${name}\` is not supported: ${reason}`,
});

export const malformed = (message: string, shapes: readonly string[] = []): Problem => ({
  code: "malformed-form",
  message,
  hints: shapes.map((shape) => `write ${shape}`),
});

export const syntaxError = (message: string, hints: readonly string[]): Problem => ({
  code: "syntax-error",
  message,
  hints,
});

export const notAValue = (name: string, what: string): Problem => ({
  code: "not-a-value",
  message: `\`${name}\` is ${what}, so it has no value`,
  hints: ["wrap it in a function to pass it around"],
});

export const notCallable = (text: string): Problem => ({
  code: "not-callable",
  message: `${text} is not a function`,
  hints: ["to make a list of data, quote it"],
});

export const notAForm = (text: string): Problem => ({
  code: "not-a-form",
  message: `${text} cannot be written into compiled code`,
  hints: ["a macro must return forms and plain data; return the code that makes the value"],
});

export const wrongArgumentCount = (name: string, given: number, expected: string): Problem => ({
  code: "wrong-arity",
  message: `\`${name}\` takes ${expected}, but is given ${given}`,
});

export const recurOutsideLoop: Problem = {
  code: "misplaced-recur",
  message: "`recur` is outside any loop or function",
};

export const recurNotInTailPosition: Problem = {
  code: "misplaced-recur",
  message: "`recur` is not in tail position",
  hints: ["nothing may be left to do after `recur`, and it cannot leave a `try`"],
};

export const misplacedSuspension = (operator: string, flag: string): Problem => ({
  code: operator === "await" ? "misplaced-await" : "misplaced-yield",
  message: `\`${operator}\` is outside ${flag === "async" ? "an async" : "a generator"} function`,
  hints: [`mark the enclosing function with ^:${flag}`],
});

export const misplaced = (what: string, where: string): Problem => ({
  code: "misplaced-form",
  message: `${what} belongs ${where}`,
});

export const unknownBlock = (name: string): Problem => ({
  code: "unknown-name",
  message: `there is no enclosing block named \`${name}\``,
});

export const assignedImport = (name: string): Problem => ({
  code: "assigned-import",
  message: `\`${name}\` belongs to another module, so it cannot be assigned`,
  hints: ["declare it ^:dynamic there, or export a function that assigns it"],
});

export const duplicateParameter = (name: string): Problem => ({
  code: "duplicate-parameter",
  message: `there are two parameters named \`${name}\``,
});

export const duplicateDefinition = (name: string, line: number): Problem => ({
  code: "duplicate-definition",
  message: `\`${name}\` is already defined on line ${line}`,
  hints: ["rename one of them, or use `set!` to change a value"],
});

export const badJavaScript = (reason: string): Problem => ({
  code: "bad-javascript",
  message: `this is not a JavaScript expression: ${reason}`,
});

export const macroFailed = (name: string, reason: string): Problem => ({
  code: "macro-failed",
  message: `the macro \`${name}\` failed: ${reason}`,
});

export const endlessExpansion = (name: string, limit: number): Problem => ({
  code: "endless-expansion",
  message: `the macro \`${name}\` keeps expanding; the limit is ${limit.toLocaleString("en")} steps`,
  hints: ["check that it has a case in which it does not use itself"],
});

export const tooDeep: Problem = {
  code: "too-deep",
  message: "this form nests more deeply than the compiler's stack allows",
  hints: ["if it uses a macro that uses itself, check that there is a case in which that stops"],
};

export const localAtCompileTime = (name: string): Problem => ({
  code: "compile-time-value",
  message: `\`${name}\` is a local variable, so it has no value while a macro runs`,
});

export const inExpansionOf = (name: string): string => `in the expansion of \`${name}\``;

export const restIsAlwaysTrue = (name: string): Problem => ({
  code: "always-true",
  message: `\`${name}\` is an array, which is true even when there are no more arguments`,
  hints: [`test \`(seq ${name})\``],
});
