// IR to JavaScript text: a module to write out, or a function body to run at once.
import type * as es from "estree";
import type { Program } from "../ir/program.js";
import { countUses } from "../ir/usage.js";
import type { Local, Origin } from "../ir/variables.js";
import { Context, RETURN } from "./context.js";
import * as js from "./estree.js";
import { Name, NameUse } from "./names.js";
import { type Mapper, print } from "./print.js";
import { emit, emitSteps } from "./statements.js";

export function emitModule(
  program: Program,
  specifierOf: (origin: Origin) => string,
  mapper?: Mapper,
): string {
  countUses(program.body);
  const context = new Context(specifierOf);
  for (const origin of program.loads) context.imports.load(origin);
  // An export is best declared under its own name.
  const exported = new Map<Local, Name>();
  for (const [exportName, variable] of program.exports) {
    if (exported.has(variable) || /^(default$|private\$)/.test(exportName)) continue;
    const name = new Name(exportName);
    context.alias(variable, name);
    exported.set(variable, name);
  }
  emitSteps(program.body, context);
  const own = program.body.steps.flatMap(({ variable }) =>
    variable ? [context.nameOf(variable)] : [],
  );
  context.root.spell([...exported.values(), ...own]);
  const statements = withExports(context.out, program, context);
  return print([...context.imports.declarations(), ...statements], mapper);
}

function declaredBy(statement: es.Statement): Name | undefined {
  const id =
    statement.type === "VariableDeclaration"
      ? statement.declarations[0]?.id
      : (statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration") &&
        statement.id;
  return id instanceof NameUse ? id.binding : undefined;
}

function isDeclaration(statement: es.Statement): statement is es.Declaration {
  return statement.type.endsWith("Declaration");
}

function withExports(
  statements: es.Statement[],
  program: Program,
  context: Context,
): es.Program["body"] {
  const docs = new Map(
    Array.from(program.docs, ([variable, text]) => [context.nameOf(variable), text]),
  );
  const direct = new Set<Name>();
  const specifiers: es.ExportSpecifier[] = [];
  for (const [exportName, variable] of program.exports) {
    const name = context.nameOf(variable);
    if (name.spelling === exportName) direct.add(name);
    else
      specifiers.push({
        type: "ExportSpecifier",
        local: new NameUse(name),
        exported: js.identifier(exportName),
      });
  }
  const exporting = { type: "ExportNamedDeclaration", source: null } as const;
  const body = statements.map((statement): es.Program["body"][number] => {
    const name = declaredBy(statement);
    const documentation = name && docs.get(name);
    if (!name || !direct.has(name) || !isDeclaration(statement))
      return { ...statement, documentation };
    return { ...exporting, declaration: statement, specifiers: [], attributes: [], documentation };
  });
  return specifiers.length > 0 ? [...body, { ...exporting, specifiers, attributes: [] }] : body;
}

export interface EmittedFunction {
  readonly code: string;
  /** The spellings of the parameters. */
  readonly names: readonly string[];
  readonly awaits: boolean;
}

/** The body of a function of `parameters` that gives the program's result. */
export function emitFunction(
  { body }: Program,
  parameters: readonly Local[],
  mapper?: Mapper,
): EmittedFunction {
  countUses(body);
  const context = new Context((origin) => {
    throw new Error(`live code cannot import from a ${origin.kind} module`);
  });
  const own = body.steps.flatMap(({ variable }) => (variable ? [context.nameOf(variable)] : []));
  const declared = parameters.map((parameter) => context.declare(context.nameOf(parameter)));
  emit(body, RETURN, context);
  context.root.spell(own);
  return {
    code: print(context.out, mapper),
    names: declared.map(({ name }) => name),
    awaits: context.frame.awaits,
  };
}
