// Hands tests to node:test. Node's modules are fetched and not imported, for browsers' sake.

/** Whether this is a process that `node --test` has started. */
export function isUnderRunner(): boolean {
  return Boolean(globalThis.process?.env?.NODE_TEST_CONTEXT);
}

export function testRunner(): typeof import("node:test") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:test");
}

/** The path of the Lisp file called `file`, if `url` is that file and not a build of it. */
export function pathOf(url: string | null, file: string): string {
  const paths = globalThis.process?.getBuiltinModule?.("node:path");
  if (!paths || !url?.startsWith("file:")) return file;
  const path = process.getBuiltinModule("node:url").fileURLToPath(url);
  return paths.basename(path) === file ? paths.relative(process.cwd(), path) : file;
}

/** Registers a test. `run` gives the texts of its failures, or a promise of them. */
export function addTest(name: string, path: string, line: number, run: () => unknown): void {
  const filename = process.getBuiltinModule("node:path").resolve(path);
  // node:test takes a test's place from the code that calls it, and reads no source map for that.
  const callFromThere = process
    .getBuiltinModule("node:vm")
    .runInThisContext("(test, name, body) =>\ntest(name, body)", {
      filename,
      lineOffset: line - 2,
    });
  callFromThere(testRunner()?.test, name, async () => {
    const failures = [await run()].flat();
    if (failures.length === 0) return;
    const message = failures.join("\n\n");
    // Reporters print the stack, whose own frames would only show the library.
    const stack = `${message}\n    at ${name} (${filename}:${line}:1)`;
    throw Object.assign(new Error(message), { stack });
  });
}
