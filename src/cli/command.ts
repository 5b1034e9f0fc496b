// What the commands have in common.
import { Command, Option } from "commander";
import { DIALECT_NAMES, type DialectName } from "../dialect-names.js";
import type { TailCalls } from "../options.js";

export interface LanguageFlags {
  readonly dialect?: DialectName;
  readonly tailCalls?: TailCalls;
}

/** A command that takes the `LanguageFlags`. */
export function languageCommand(name: string, description: string): Command {
  const dialect = new Option("--dialect <name>", "the dialect of the files named");
  const tailCalls = new Option("--tail-calls <which>", "the tail calls that take no stack");
  return new Command(name)
    .description(description)
    .addOption(dialect.choices(DIALECT_NAMES))
    .addOption(tailCalls.choices(["all", "known"]));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
