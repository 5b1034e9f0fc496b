// Node's module hooks. They work both on the main thread and, for Node 20, on one of their own.
import { fileURLToPath, pathToFileURL } from "node:url";
import { isLispFile } from "../../dialect-names.js";
import { ownFile } from "../installation.js";
import { isFile } from "../paths.js";
import { compileForLoading, loadableText, type LoaderOptions } from "./loader.js";

export interface HookOptions extends LoaderOptions {
  /** The text of `entry`, if it has been compiled already. */
  readonly entryText?: string;
}

type Next<Result> = (input: string, context: object) => Result;

let options: HookOptions = {};

export function initialize(given: HookOptions): void {
  options = given;
}

/** Built libraries get this copy's runtime too: two runtimes would not know each other's values. */
export function resolve<Result>(specifier: string, context: object, next: Next<Result>): Result {
  const file = ownFile(specifier);
  return next(file && isFile(file) ? pathToFileURL(file).href : specifier, context);
}

export function load<Result>(url: string, context: object, next: Next<Result>) {
  const file = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  const isEntry = file === options.entry;
  if (file === undefined || !(isEntry || isLispFile(file))) return next(url, context);
  const source =
    (isEntry ? options.entryText : undefined) ??
    loadableText(file, compileForLoading(file, options));
  return { format: "module", source, shortCircuit: true };
}
