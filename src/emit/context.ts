// The emitter's state: where statements are going, and what each variable and label has become.
import type * as es from "estree";
import type { Span } from "../diagnostics/source.js";
import type { Loop, Node } from "../ir/nodes.js";
import { freeSpelling, javascriptName, RESERVED_WORDS } from "../ir/spelling.js";
import type { Label, Local, Origin, Variable } from "../ir/variables.js";
import * as js from "./estree.js";
import { Imports } from "./imports.js";
import { JavaScriptScope, Name, NameUse } from "./names.js";

/** A statement that `break` or `continue` can name. */
export class JumpTarget {
  /** The jumps to it that have been made, and which of them need a label. */
  readonly jumps = new Set<es.BreakStatement | es.ContinueStatement>();

  constructor(
    readonly kind: "loop" | "switch" | "block",
    readonly label: string,
  ) {}

  /** Accepts a jump to here of the given type, and forgets it. */
  dropper(type: "BreakStatement" | "ContinueStatement"): (jump: es.Statement) => boolean {
    return (jump) => jump.type === type && this.jumps.delete(jump);
  }

  get isNamed(): boolean {
    return [...this.jumps].some(({ label }) => label);
  }

  labelled(body: es.Statement): es.Statement {
    return this.isNamed
      ? { type: "LabeledStatement", label: js.identifier(this.label), body }
      : body;
  }
}

/** Where a value goes, and what to break out of once it has gone there. */
export type Destination =
  | { readonly kind: "return"; readonly then?: undefined }
  | { readonly kind: "assign"; readonly name: Name; readonly then?: JumpTarget }
  | { readonly kind: "discard"; readonly then?: JumpTarget };

export const RETURN: Destination = { kind: "return" };
export const DISCARD: Destination = { kind: "discard" };

export interface OpenLoop {
  readonly node: Loop;
  readonly target: JumpTarget;
  /** What `recur` assigns, for each of the loop's variables. */
  readonly slots: readonly Name[];
}

/** The JavaScript function that is being emitted. */
export interface Frame {
  readonly targets: JumpTarget[];
  usesArguments: boolean;
  awaits: boolean;
  /** In a constructor whose closures use `this`: the variable that `super(…)` sets. */
  self?: Name;
}

export class Context {
  readonly root = new JavaScriptScope();
  scope = this.root;
  /** The statements of the block that is being emitted. */
  out: es.Statement[] = [];
  frame: Frame = { targets: [], usesArguments: false, awaits: false };
  readonly loops = new Map<Label, OpenLoop>();
  readonly blocks = new Map<Label, Destination>();
  /** References after which their variable is not needed, so that a loop can take it over. */
  readonly lastUses = new Set<Node>();
  /** The variables that are spelled `this`. */
  readonly receivers = new Set<Variable>();
  readonly imports: Imports;
  readonly #names = new Map<Local, Name>();
  readonly #globals = new Map<string, Name>();
  readonly #spellings = new Map<string, string>();
  #recorded: Name[] | undefined;

  constructor(readonly specifierOf: (origin: Origin) => string) {
    this.imports = new Imports(specifierOf);
  }

  nameOf(variable: Variable): Name {
    if (variable.kind === "external") return this.imports.nameOf(variable, this.root);
    let name = this.#names.get(variable);
    if (!name) this.#names.set(variable, (name = new Name(this.#spell(variable.name))));
    return name;
  }

  #spell(lispName: string): string {
    let spelling = this.#spellings.get(lispName);
    if (!spelling) this.#spellings.set(lispName, (spelling = javascriptName(lispName)));
    return spelling;
  }

  /** Makes `variable` another name for something that is declared already. */
  alias(variable: Local, name: Name): void {
    this.#names.set(variable, name);
  }

  declare(name: Name): NameUse {
    this.scope.declared.add(name);
    return new NameUse(name);
  }

  use(name: Name): NameUse {
    this.scope.use(name);
    this.#recorded?.push(name);
    return new NameUse(name);
  }

  global(spelling: string): NameUse {
    let name = this.#globals.get(spelling);
    if (!name)
      this.#globals.set(spelling, (name = Object.assign(new Name(spelling), { spelling })));
    return this.use(name);
  }

  /** The head of a `for` is inside the scope of its variable, so this tells what it uses. */
  recording<T>(action: () => T): [T, Name[]] {
    const outer = this.#recorded;
    const recorded: Name[] = (this.#recorded = []);
    const result = action();
    this.#recorded = outer;
    for (const name of outer ? recorded : []) outer?.push(name);
    return [result, recorded];
  }

  /** Runs `action` in a new block, and returns that block's statements. */
  block(action: () => void): es.Statement[] {
    const { out, scope } = this;
    const inner: es.Statement[] = (this.out = []);
    this.scope = new JavaScriptScope(scope);
    action();
    this.out = out;
    this.scope = scope;
    return inner;
  }

  target(kind: JumpTarget["kind"], wanted: string): JumpTarget {
    const isTaken = (label: string) =>
      RESERVED_WORDS.has(label) || this.frame.targets.some((target) => target.label === label);
    return new JumpTarget(kind, freeSpelling(javascriptName(wanted || "block"), isTaken));
  }

  within<T>(target: JumpTarget, action: () => T): T {
    this.frame.targets.push(target);
    const result = action();
    this.frame.targets.pop();
    return result;
  }

  jump(type: "BreakStatement" | "ContinueStatement", target: JumpTarget): void {
    const nearest = this.frame.targets.findLast(({ kind }) =>
      type === "BreakStatement" ? kind !== "block" : kind === "loop",
    );
    const jump = { type, label: nearest === target ? null : js.identifier(target.label) };
    target.jumps.add(jump);
    this.out.push(jump);
  }

  /** Declares a constant that holds `value`, at `index` among the current statements. */
  hold(value: es.Expression, span: Span, index = this.out.length, wanted = "value"): NameUse {
    const name = Object.assign(new Name(wanted), { settled: true });
    this.out.splice(index, 0, js.at(js.declaration("const", this.declare(name), value), span));
    return this.use(name);
  }
}
