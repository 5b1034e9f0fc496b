// Reads the one module that a command works on: a file, or standard input for `-`.
import { dirname, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import type { ModuleOptions } from "../modules/compilation.js";
import { missingSourceError } from "../node/file-errors.js";
import { createNodeHost } from "../node/host.js";
import { enclosingPackage } from "../node/packages.js";
import { settingsOf } from "../node/settings.js";
import { decodeSource } from "../read/decode.js";
import type { LanguageFlags } from "./command.js";

const STANDARD_INPUT = "<stdin>";

export async function readInput(path: string, { dialect, tailCalls }: LanguageFlags) {
  const host = createNodeHost();
  const file = resolve(path === "-" ? STANDARD_INPUT : path);
  const text =
    path === "-" ? decodeSource(await buffer(process.stdin), STANDARD_INPUT) : host.read(file);
  if (text === undefined) throw missingSourceError(file);
  tailCalls ??= settingsOf(enclosingPackage(dirname(file))).tailCalls;
  const options: ModuleOptions = { host, file, dialect, tailCalls };
  return { text, options };
}
