// What Tab offers: Lisp names, JavaScript's globals and members, and the REPL's commands.
import { libraryNames, visibleNames } from "../../evaluate/lookup.js";
import { namespaceOf } from "../../evaluate/run.js";
import type { LiveTopLevel } from "../../evaluate/top-level.js";
import { isIdentifier, javascriptName } from "../../ir/spelling.js";
import { COMMANDS } from "./commands.js";

/** `(.to` comes before its object, so it is completed from the everyday types. */
const EVERYDAY = [String, Array, Number, Map, Set, Promise, Date, RegExp, Error];

/** The completions, and the word that they complete, as readline wants them. */
export function complete(line: string, live: LiveTopLevel): [string[], string] {
  const word = /[^\s()[\]{}"'`~@^,]*$/.exec(line)?.[0] ?? "";
  if (word === "") return [[], word];
  const isCommand = word.startsWith(":") && line.trimStart() === word;
  const candidates = isCommand ? [...COMMANDS.keys()] : candidatesFor(word, live);
  return [[...new Set(candidates)].filter((name) => name.startsWith(word)).sort(), word];
}

function candidatesFor(word: string, live: LiveTopLevel): string[] {
  const access = /^\.-?/.exec(word)?.[0];
  if (access) {
    const members = EVERYDAY.flatMap(({ prototype }) => membersOf(prototype));
    return members.map((name) => access + name);
  }
  const aliases = live.module.requirements.flatMap(({ alias }) => (alias ? `${alias}/` : []));
  const names = [...visibleNames(live), ...aliases, "js/"];
  if (word.includes(".")) names.push(...libraryNames(live));
  const [, owner = "", separator = ""] = /^(.+)([./])[^./]*$/.exec(word) ?? [];
  if (!owner) return names.filter((name) => !/.\/./.test(name));
  return [...names, ...membersOf(valueAt(owner, live)).map((name) => owner + separator + name)];
}

/** Follows a path such as `js/process.env` without evaluating any Lisp. */
function valueAt(path: string, live: LiveTopLevel): unknown {
  const [root = "", ...members] = path.split(/[./]/);
  const required = live.module.requirements.findLast(({ alias }) => alias === root)?.module;
  try {
    let value: unknown;
    if (root === "js") value = globalThis;
    else if (required?.origin?.kind === "javascript")
      value = namespaceOf(required.origin, live.module);
    else if (/^[A-Z]/.test(root) && !live.has(root)) value = Reflect.get(globalThis, root);
    else if (!required && live.has(root)) value = live.get(root);
    return members.reduce((owner, name) => Reflect.get(Object(owner), javascriptName(name)), value);
  } catch {
    return undefined;
  }
}

function membersOf(value: unknown): string[] {
  const names: string[][] = [];
  const isShared = (owner: object) => owner === Object.prototype || owner === Function.prototype;
  let owner: object | null = value == null ? null : Object(value);
  for (; owner && !isShared(owner); owner = Object.getPrototypeOf(owner)) {
    names.push(Object.getOwnPropertyNames(owner));
  }
  return names.flat().filter((name) => isIdentifier(name) && !/^(_|\$|constructor$)/.test(name));
}
