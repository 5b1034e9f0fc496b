// What scanning and expanding a module find out about its top level.
import type { Span } from "../diagnostics/source.js";
import type { Scope } from "../expand/scope.js";
import type { Located } from "../read/positions.js";
import type { Definition } from "./definition.js";
import type { Importable } from "./importable.js";
import type { Item } from "./item.js";

/** A form as it was written at top level, and the items that it turned out to hold. */
export interface TopLevelForm extends Located {
  readonly position: number;
  /** Undefined until it has been scanned. */
  items: Item[] | undefined;
  /** Whether it affects how later forms compile, by a macro or an import. */
  extendsSyntax: boolean;
}

export interface UnknownName {
  readonly definition: Definition;
  readonly where: Located;
  readonly scope: Scope;
}

export interface Requirement {
  /** The specifier or namespace name, as written. */
  readonly written: string;
  readonly module: Importable;
  readonly alias: string | undefined;
  readonly span: Span;
  /** The exports that it names, as written. */
  readonly referred: readonly string[];
  /** Takes it back, with the names that it brought in. */
  retract(): void;
}

export interface Reexport {
  readonly name: Located;
  readonly as: string;
  readonly scope: Scope;
}
