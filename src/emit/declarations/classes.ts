// The members of a class's declaration.
import type { Class, ClassMember, Lambda, Node } from "../../ir/nodes.js";
import { refersTo, visit } from "../../ir/walk.js";
import { propertyName, type TypeWriter, union } from "./types.js";

export interface Ancestry {
  /** Whether the declaration has an `extends` clause. */
  readonly isDeclared: boolean;
  /** The ancestors that the module defines, nearest first. */
  readonly known: readonly Class[];
}

/** The lines between the braces. */
export function declareMembers(node: Class, ancestry: Ancestry, types: TypeWriter): string[] {
  const members = namedMembers(node);
  const assigned = assignedFields(node);
  const has = (name: string) => members.some((member) => member.name === name && !member.static);
  // JavaScript lets a member differ from the one that it overrides, and TypeScript does not.
  const excused = (name: string, line: string): string[] =>
    mayInherit(name, node, ancestry) ? ["// @ts-ignore", line] : [line];

  const lines: string[] = [];
  for (const [name, { values, inConstructor }] of assigned) {
    if (!inConstructor || has(name)) continue;
    lines.push(...excused(name, `${name}: ${union(values.map((one) => types.value(one)))};`));
  }
  if (node.parent && !ancestry.isDeclared && !has("constructor")) {
    lines.push("constructor(...args: unknown[]);");
  }
  for (const member of members) {
    const later = member.static ? [] : (assigned.get(member.name)?.values ?? []);
    for (const line of declareMember(member, later, types)) {
      lines.push(...excused(member.name, member.static ? `static ${line}` : line));
    }
  }
  return lines;
}

interface NamedMember extends Pick<ClassMember, "role" | "static"> {
  readonly name: string;
  readonly lambda: Lambda;
}

function namedMembers({ members }: Class): NamedMember[] {
  return members.flatMap((member) => {
    const name = member.role === "constructor" ? "constructor" : keyOf(member.key);
    const lambda = member.value;
    return name !== undefined && lambda.kind === "lambda" ? [{ ...member, name, lambda }] : [];
  });
}

function mayInherit(name: string, node: Class, { isDeclared, known }: Ancestry): boolean {
  if (!isDeclared || name === "constructor") return false;
  const hasUnknownAncestor = (known.at(-1) ?? node).parent !== undefined;
  const declaresIt = (one: Class) =>
    assignedFields(one).has(name) || namedMembers(one).some((member) => member.name === name);
  return hasUnknownAncestor || known.some(declaresIt);
}

function declareMember(
  { role, name, lambda }: NamedMember,
  laterValues: readonly Node[],
  types: TypeWriter,
): string[] {
  return lambda.clauses.map((clause) => {
    switch (role) {
      case "constructor":
        return `constructor(${types.parameters(clause)});`;
      case "method":
        return `${name}(${types.parameters(clause)}): ${types.result(clause, lambda)};`;
      case "get":
        return `get ${name}(): ${types.result(clause, lambda)};`;
      case "set":
        return `set ${name}(${types.parameters(clause)});`;
      case "field": {
        const values = [clause.body, ...laterValues].map((value) => types.value(value));
        return `${name}: ${types.hinted(clause.hint, lambda.span) ?? union(values)};`;
      }
    }
  });
}

/** A name that is computed has no declaration, unless it is a well-known symbol. */
function keyOf(key: Node): string | undefined {
  if (key.kind === "literal") return propertyName(String(key.value));
  if (key.kind !== "member" || key.property.kind !== "literal") return undefined;
  const isWellKnown = key.object.kind === "global" && key.object.name === "Symbol";
  return isWellKnown ? `[Symbol.${propertyName(String(key.property.value))}]` : undefined;
}

interface Field {
  readonly values: Node[];
  inConstructor: boolean;
}

/** What the members assign to the properties of `this`. */
function assignedFields({ members }: Class): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const { role, value, static: isStatic } of members) {
    if (value.kind !== "lambda" || isStatic) continue;
    visit(value, (node) => {
      if (node.kind !== "assign" || node.target.kind !== "member") return;
      const name = keyOf(node.target.property);
      if (name === undefined || !refersTo(node.target.object, value.receiver)) return;
      const field = fields.get(name) ?? { values: [], inConstructor: false };
      field.values.push(node.value);
      field.inConstructor ||= role === "constructor";
      fields.set(name, field);
    });
  }
  return fields;
}
