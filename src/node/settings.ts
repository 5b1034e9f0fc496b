// The defaults that stand under "osier" in a package.json.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CompileError } from "../diagnostics/diagnostic.js";
import { badSetting } from "../diagnostics/messages/files.js";
import { nearest } from "../diagnostics/suggest.js";
import type { TailCalls } from "../options.js";
import { aboutString } from "./file-errors.js";
import type { Package } from "./packages.js";
import { isRecord } from "./paths.js";

/** Paths are absolute. */
export interface Settings {
  src?: string[];
  outDir?: string;
  dts?: boolean;
  tailCalls?: TailCalls;
}

const EXPECTED = new Map([
  ["src", "a path or a list of paths"],
  ["outDir", "a path"],
  ["dts", "true or false"],
  ["tailCalls", '"all" or "known"'],
]);

const isPath = (value: unknown) => typeof value === "string";

export function settingsOf(owner: Package | undefined): Settings {
  const written = owner?.manifest.osier;
  if (!owner || written === undefined) return {};
  if (!isRecord(written)) throw refusal(owner, "osier", '"osier" must be an object');
  const absolute = (path: string) => resolve(owner.folder, path);
  const settings: Settings = {};
  for (const [key, value] of Object.entries(written)) {
    const list: unknown[] = [value].flat();
    if (key === "src" && list.every(isPath)) settings.src = list.map(absolute);
    else if (key === "outDir" && isPath(value)) settings.outDir = absolute(value);
    else if (key === "dts" && typeof value === "boolean") settings.dts = value;
    else if (key === "tailCalls" && (value === "all" || value === "known")) settings[key] = value;
    else if (EXPECTED.has(key)) throw refusal(owner, key, `"${key}" must be ${EXPECTED.get(key)}`);
    else throw refusal(owner, key, `"${key}" is not a setting`, nearest(key, [...EXPECTED.keys()]));
  }
  return settings;
}

function refusal(owner: Package, key: string, message: string, near?: string): CompileError {
  const file = join(owner.folder, "package.json");
  const place = { file, text: readFileSync(file, "utf8"), string: key };
  return new CompileError([aboutString(badSetting(message, near), place)]);
}
