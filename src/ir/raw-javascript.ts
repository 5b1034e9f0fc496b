// Parses the JavaScript of `js*`.
import { parse, type Token } from "acorn";
import type { Expression } from "estree";

export function holeName(index: number): string {
  return `$hole${index}$`;
}

export function holeIndex(name: string): number | undefined {
  const digits = /^\$hole(\d+)\$$/.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

interface Surroundings {
  readonly async: boolean;
  readonly generator: boolean;
}

/** Throws a `SyntaxError` unless `code` is one expression. */
export function parseRaw(code: string, within?: Surroundings): Expression;
export function parseRaw(code: string, within = { async: true, generator: true }): unknown {
  const opening = `${within.async ? "async " : ""}function${within.generator ? "*" : ""} f() {(`;
  const source = `${opening}${code}\n)}`;
  const tokens: Token[] = [];
  let body;
  try {
    ({ body } = parse(source, { ecmaVersion: "latest", sourceType: "module", onToken: tokens }));
  } catch (error) {
    // The position would be one in the wrapper.
    const message = error instanceof Error ? error.message.replace(/ \(\d+:\d+\)$/, "") : "";
    throw new SyntaxError(message, { cause: error });
  }
  const [wrapper] = body;
  const statements = wrapper?.type === "FunctionDeclaration" ? wrapper.body.body : [];
  const [statement] = statements;
  if (body.length > 1 || statements.length > 1 || statement?.type !== "ExpressionStatement") {
    throw new SyntaxError("its brackets do not balance");
  }
  const holes = tokens.filter(
    ({ start, end }) => holeIndex(source.slice(start, end)) !== undefined,
  );
  const names = holes.filter(({ type }) => type.label === "name");
  if (names.length !== (code.match(/\$hole\d+\$/g)?.length ?? 0)) {
    throw new SyntaxError("a hole must stand for an expression, not for text within one");
  }
  return statement.expression;
}
