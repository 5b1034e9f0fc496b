// The disk cache: a private folder of checksummed entries. Any failure is merely a miss.
import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { DIALECT_NAMES } from "../../dialect-names.js";
import { DIST } from "../installation.js";
import { statOf } from "../paths.js";
import { hash, type Compilation } from "./evidence.js";

export interface Store {
  get(key: string): Compilation | undefined;
  set(key: string, compilation: Compilation): void;
}

export interface DiskStore extends Store {
  /** The path of an ES module that has this text, or undefined if it cannot be written. */
  moduleFile(text: string): string | undefined;
}

const DAY = 24 * 60 * 60 * 1000;
const KEPT_FOR = 30 * DAY;
const ENTRY_NAME = /^[0-9a-f]{32}\.(entry|mjs)/;

/** The user's cache, or undefined if it is switched off or there is no safe place for it. */
export function openStore({ cache }: { cache?: boolean } = {}): DiskStore | undefined {
  if (cache === false || /^(off|0|false|no)$/i.test(process.env.OSIER_CACHE ?? ""))
    return undefined;
  const folder = attempt(() => {
    const path = cacheFolder();
    if (!statOf(path)) fs.mkdirSync(path, { recursive: true, mode: 0o700 });
    return isPrivate(fs.statSync(path)) ? path : undefined;
  });
  if (folder === undefined) return undefined;

  // The compiler's fingerprint is in the checksum, not the name, so an upgrade replaces entries.
  const compiler = fingerprint();
  const entryFile = (key: string) => join(folder, `${hash(DIST + key)}.entry`);
  const checksum = (key: string, body: string) => hash(compiler + key + body);
  return {
    get: (key) =>
      attempt(() => {
        const [sum, body = ""] = readPrivate(entryFile(key)).split("\n");
        const compilation: Compilation | undefined =
          sum === checksum(key, body) ? JSON.parse(body) : undefined;
        return compilation;
      }),
    set: (key, compilation) =>
      attempt(() => {
        const body = JSON.stringify(compilation);
        writePrivate(entryFile(key), `${checksum(key, body)}\n${body}`);
        pruneDaily(folder);
      }),
    moduleFile: (text) =>
      attempt(() => {
        const file = join(folder, `${hash(text)}.mjs`);
        if (attempt(() => readPrivate(file)) !== text) writePrivate(file, text);
        return file;
      }),
  };
}

/** Changes whenever the compiler or a prelude is installed or built again. */
export function fingerprint(): string {
  const preludes = DIALECT_NAMES.map((dialect) => `prelude/${dialect}.js`);
  const stamps = ["../package.json", "node/compiler.js", ...preludes].map((file) => {
    const stats = statOf(join(DIST, file));
    return `${stats?.size}@${stats?.ctimeMs}`;
  });
  return [process.version, ...stamps].join();
}

function cacheFolder(): string {
  const { OSIER_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (OSIER_CACHE_DIR) return resolve(OSIER_CACHE_DIR);
  return resolve(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "osier");
}

/** Entries are run as code, so nobody else may write them. Windows has no modes to check. */
function isPrivate(stats: fs.Stats): boolean {
  return !process.geteuid || (stats.uid === process.geteuid() && (stats.mode & 0o022) === 0);
}

function readPrivate(file: string): string {
  const descriptor = fs.openSync(file, "r");
  try {
    return isPrivate(fs.fstatSync(descriptor)) ? fs.readFileSync(descriptor, "utf8") : "";
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Whole or not at all, since other processes may be reading or writing the same file. */
function writePrivate(file: string, text: string): void {
  const temporary = `${file}.${randomUUID()}`;
  fs.writeFileSync(temporary, text, { mode: 0o600 });
  fs.renameSync(temporary, file);
}

function pruneDaily(folder: string): void {
  const age = (name: string) => Date.now() - (statOf(join(folder, name))?.mtimeMs ?? 0);
  if (age("last-pruned") < DAY) return;
  fs.writeFileSync(join(folder, "last-pruned"), "");
  for (const name of fs.readdirSync(folder)) {
    if (ENTRY_NAME.test(name) && age(name) > KEPT_FOR) fs.rmSync(join(folder, name));
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
