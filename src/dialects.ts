// The one table that names dialects. Everything after the reader looks at traits, never at names.
import type { DialectName } from "./dialect-names.js";
import type { TailCalls } from "./options.js";
import type { Syntax } from "./read/syntax.js";
import { classicSyntax, malSyntax, osierSyntax, schemeSyntax } from "./read/syntaxes.js";

export type { DialectName };

export interface Dialect {
  /** Also the name of its prelude. */
  readonly name: DialectName;
  readonly syntax: Syntax;
  readonly tailCalls: TailCalls;
  /** Whether defining a name again assigns it. Otherwise that is an error. */
  readonly redefines: boolean;
  /** Whether a top-level name that a renaming template defines is visible only to that template. */
  readonly hygienicDefinitions: boolean;
  /** Whether functions and variables have separate namespaces. */
  readonly twoNamespaces: boolean;
  /** Which callees pass through the prelude's `as-callable`: those that hold data, or variables. */
  readonly coercesCallees: "data" | "variables" | "none";
  /** Whether a function can give several values, of which most callers see only the first. */
  readonly multipleValues: boolean;
  /** Whether every module is open, whether or not it uses `eval`. */
  readonly alwaysOpen: boolean;
  /** The function of its prelude, public or not, that gives the text of one value for the REPL. */
  readonly printer: string;
  /** Whether a function named `test-…` is a test. */
  readonly testsByName: boolean;
  /** The message of the run-time error for a name without a value. */
  unbound(name: string): string;
}

const notDefined = (name: string): string => `${name} is not defined`;

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  osier: {
    name: "osier",
    syntax: osierSyntax,
    tailCalls: "known",
    redefines: false,
    hygienicDefinitions: false,
    twoNamespaces: false,
    coercesCallees: "data",
    multipleValues: false,
    alwaysOpen: false,
    printer: "pr-str",
    testsByName: false,
    unbound: notDefined,
  },
  classic: {
    name: "classic",
    syntax: classicSyntax,
    tailCalls: "all",
    redefines: true,
    hygienicDefinitions: false,
    twoNamespaces: true,
    coercesCallees: "variables",
    multipleValues: true,
    alwaysOpen: false,
    printer: "prin1-to-string",
    testsByName: true,
    unbound: notDefined,
  },
  scheme: {
    name: "scheme",
    syntax: schemeSyntax,
    tailCalls: "all",
    redefines: true,
    hygienicDefinitions: true,
    twoNamespaces: false,
    coercesCallees: "none",
    multipleValues: false,
    alwaysOpen: false,
    printer: "write-to-string",
    testsByName: true,
    unbound: notDefined,
  },
  mal: {
    name: "mal",
    syntax: malSyntax,
    tailCalls: "all",
    redefines: true,
    hygienicDefinitions: false,
    twoNamespaces: false,
    coercesCallees: "none",
    multipleValues: false,
    alwaysOpen: true,
    printer: "pr-str",
    testsByName: true,
    unbound: (name) => `'${name}' not found`,
  },
};
