// What a compilation learnt from the world. Its result holds for as long as all of that is true.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { CompiledModule } from "../../modules/compilation.js";
import type { ImportTarget } from "../../modules/host.js";
import { resolveInPackage } from "../packages.js";
import { displayName } from "../paths.js";
import { resolveLisp, resolveNamespace } from "../resolve.js";

export type Question =
  | { readonly kind: "contents"; readonly file: string }
  | { readonly kind: "name"; readonly file: string }
  | { readonly kind: "lisp" | "package"; readonly specifier: string; readonly importer: string }
  | {
      readonly kind: "namespace";
      readonly name: string;
      readonly from: string | undefined;
      readonly importer: string;
    };

export interface Fact {
  readonly question: Question;
  readonly answer: string | undefined;
}

export interface Compilation {
  readonly module: CompiledModule;
  readonly facts: readonly Fact[];
  /** How each import was spelt, which depends on where the module and its imports are going. */
  readonly spellings: readonly { readonly target: ImportTarget; readonly specifier: string }[];
  /** Whether a macro may have learnt something that `facts` leaves out. */
  readonly isVolatile: boolean;
}

export function hash(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex").slice(0, 32);
}

export function hashOfFile(file: string): string | undefined {
  try {
    return hash(readFileSync(file));
  } catch {
    return undefined;
  }
}

/** Checks facts against the world, asking each question once: use one for one moment's work. */
export class Witness {
  readonly #answers = new Map<string, string | undefined>();

  confirms({ question, answer }: Fact): boolean {
    const key = Object.values(question).join("\0");
    if (!this.#answers.has(key)) this.#answers.set(key, ask(question));
    return this.#answers.get(key) === answer;
  }
}

function ask(question: Question): string | undefined {
  switch (question.kind) {
    case "contents":
      return hashOfFile(question.file);
    case "name":
      return displayName(question.file);
    case "lisp":
      return resolveLisp(question.specifier, question.importer);
    case "package":
      return resolveInPackage(question.specifier, question.importer, "import");
    case "namespace":
      return resolveNamespace(question.name, question.from, question.importer);
  }
}
