// What can go wrong between modules.
import type { Problem } from "../diagnostic.js";
import { suggesting } from "./expansion.js";

export const missingModule = (name: string, near: string | undefined): Problem => ({
  code: "unknown-module",
  message: `cannot find the module \`${name}\``,
  hints: suggesting(near),
});

export const missingExport = (name: string, module: string, near?: string): Problem => ({
  code: "unknown-export",
  message: `${module} does not export \`${name}\``,
  hints: suggesting(near),
});

export const privateExport = (name: string, module: string): Problem => ({
  code: "unknown-export",
  message: `\`${name}\` is private to ${module}`,
});

export const exportClash = (name: string, spelling: string): Problem => ({
  code: "export-clash",
  message: `\`${name}\` is exported as \`${spelling}\`, since another name has its JavaScript spelling`,
  hints: ["rename one of them to give JavaScript callers a plain name"],
});

export const macroCycle = (chain: readonly string[]): Problem => ({
  code: "macro-cycle",
  message: `these need each other in order to be compiled: ${chain.join(" -> ")}`,
  hints: ["a macro cannot use a function whose own body uses that macro"],
});

export const badTypeHint = (hint: string): Problem => ({
  code: "bad-type-hint",
  message: `the hint ${JSON.stringify(hint)} is not one TypeScript type, so \`unknown\` is declared`,
  hints: ["its brackets and quotes must match, and it can hold no comment"],
});

export const redefinedFunction = (name: string, line: number): Problem => ({
  code: "duplicate-definition",
  message: `\`${name}\` is already defined on line ${line}, and this replaces it`,
});
