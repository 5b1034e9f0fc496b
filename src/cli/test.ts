// `osier test`: runs tests written in Lisp.
import type { Command } from "commander";
import { languageCommand, type LanguageFlags } from "./command.js";

interface Flags extends LanguageFlags {
  readonly reporter: string;
  readonly name?: string;
}

export function testCommand(): Command {
  return languageCommand("test", "run tests written in Lisp")
    .argument("[path...]", "test files, and folders to search for them (default: this folder)")
    .option("--reporter <name>", "one of node:test's: spec, tap, dot, junit or a module", "spec")
    .option("--name <pattern>", "run only the tests whose names match")
    .action(async (paths: string[], flags: Flags) => {
      const { runTests } = await import("../node/testing/run.js");
      process.exitCode = await runTests(paths.length > 0 ? paths : ["."], flags);
    });
}
