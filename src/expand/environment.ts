// What the expander needs of the module around it. src/modules provides it.
import type { Problem, Severity } from "../diagnostics/diagnostic.js";
import type { Span } from "../diagnostics/source.js";
import type { Dialect } from "../dialects.js";
import type { Call, Node } from "../ir/nodes.js";
import type { Local, Origin, Variable } from "../ir/variables.js";
import type { Located } from "../read/positions.js";
import type { Sym } from "../runtime/symbols.js";
import type { Allow } from "./permissions.js";
import type { Binding, Home, Meta, ModuleAlias, Namespace, Scope } from "./scope.js";

/** The top level of a file, or of a module written inside one. */
export interface TopScope extends Home {
  readonly module: Environment;
  /** A macro that is defined twice means different things at different positions. */
  lookup(key: Sym, namespace: Namespace, position?: number): Binding | undefined;
  /** The variable for a `def` that is not itself at top level. */
  defineNested(name: Located): Local;
  /** A variable for a name that may yet be defined. If it never is, that is reported later. */
  provisional(name: Sym, where: Located, scope: Scope): Local;
}

export interface Environment {
  readonly dialect: Dialect;
  /** The name that `ns` gave it. */
  readonly name: string | undefined;
  /** Whether forms run as they arrive, as in the REPL. */
  readonly live: boolean;
  readonly allow: Allow | undefined;
  /** If present, receives what each macro call expands into. */
  readonly expansions: Map<unknown, unknown> | undefined;
  report(problem: Problem, span: Span, severity?: Severity): void;
  /** Has the number of operands checked, once every definition is known. */
  noteCall(call: Call): void;
  noteAssignment(variable: Local, span: Span): void;
  /** Notes a name that a macro may write into other modules. */
  noteMention(name: Sym): void;
  noteUse(binding: Binding): void;
  markOpen(): void;
  /** The metadata that a binding was defined with, if it is not local. */
  metaOf(binding: Binding): Meta | undefined;
  isBuiltIn(binding: Binding): boolean;
  /** Whether this module first defines `binding` in a top-level form after that at `position`. */
  isDefinedAfter(binding: Binding, position: number): boolean;
  /** The top level that defines `binding`, if that is a program's. */
  homeOf(binding: Binding): Home | undefined;
  holdsData(variable: Variable): boolean;
  /** A definition of the dialect's prelude, public or not. */
  builtIn(name: string): Binding | undefined;
  /** A library of the prelude, or a module that was required, by its full name. */
  namespace(name: string): ModuleAlias | undefined;
  /** The home that a compiled template names. */
  homeFor(token: unknown): Home | undefined;
  /** Compiles and runs `node` now. */
  run(node: Node): unknown;
  gensym(prefix: string): Sym;
  dependOn(path: string): string;
  /** Reads a file with this module's syntax. */
  formsIn(path: string): Located[] | undefined;
  hasModule(name: string): boolean;
  willLoad(path: string): void;
  originOf(specifier: string): Origin;
}
