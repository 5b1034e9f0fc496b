// Finds test files and hands them to `node --test`, which runs each in a process of its own.
import { spawn } from "node:child_process";
import { basename } from "node:path";
import { isLispFile } from "../../dialect-names.js";
import type { Preferences } from "../../modules/session.js";
import { missingSourceError } from "../file-errors.js";
import { isFile, isFolder } from "../paths.js";
import { writeNow } from "../report.js";
import { filesUnder, realPath } from "../sources.js";

export interface TestOptions extends Preferences {
  readonly reporter: string;
  /** A pattern for the names of the tests to run. */
  readonly name?: string;
}

const isTestFile = (file: string) => isLispFile(file) && /[_.]test\.\w+$/.test(basename(file));

/** A file that is named is taken for a test, whatever it is called. */
function testFilesAt(path: string): string[] {
  if (isFile(path)) return [realPath(path)];
  if (!isFolder(path)) throw missingSourceError(realPath(path));
  return [...filesUnder(realPath(path))].filter(isTestFile);
}

/** Resolves to the exit status. */
export async function runTests(paths: readonly string[], options: TestOptions): Promise<number> {
  const files = [...new Set(paths.flatMap(testFilesAt))];
  if (files.length === 0) {
    writeNow(
      2,
      `No tests found in ${paths.join(", ")}: no Lisp file is named *_test.* or *.test.*\n`,
    );
    return 1;
  }
  const { reporter, name, dialect, tailCalls } = options;
  const preload = new URL("./preload.js", import.meta.url);
  preload.searchParams.set("options", JSON.stringify({ dialect, tailCalls }));
  const counter = new URL("./count-reporter.js", import.meta.url);
  const args = [
    `--import=${preload.href}`,
    "--test",
    ...(name === undefined ? [] : [`--test-name-pattern=${name}`]),
    ...[`--test-reporter=${reporter}`, "--test-reporter-destination=stdout"],
    ...[`--test-reporter=${counter.href}`, "--test-reporter-destination=stderr"],
    ...files,
  ];
  // Inside another test run, this variable would make the runner take itself for a test.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const runner = spawn(process.execPath, args, { stdio: "inherit", env });
  return new Promise((resolve, reject) =>
    runner.on("error", reject).on("exit", (status) => resolve(status === 0 ? 0 : 1)),
  );
}
