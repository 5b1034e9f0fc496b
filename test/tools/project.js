// A throwaway project on disk, and ways to run things in it.
import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "bin/osier.js");
export const REGISTER = pathToFileURL(join(ROOT, "dist/node/register.js")).href;

/** The slow checks run these same tests under other versions of Node. */
export const NODE = process.env.OSIER_TEST_NODE ?? process.execPath;

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "osier-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export function project(files = {}, name = "project") {
  const home = fs.mkdtempSync(join(scratch, "test-"));
  const folder = join(home, name);
  const path = (file = ".") => join(folder, file);
  const env = { ...process.env, OSIER_CACHE_DIR: join(home, "cache"), FORCE_COLOR: "0" };
  const self = {
    path,
    env,
    read: (file) => fs.readFileSync(path(file), "utf8"),
    has: (file) => fs.existsSync(path(file)),
    remove: (file) => fs.rmSync(path(file), { recursive: true }),
    /** Contents that are neither text nor bytes are written as JSON. */
    write(contents) {
      for (const [file, data] of Object.entries(contents)) {
        fs.mkdirSync(dirname(path(file)), { recursive: true });
        const isRaw = typeof data === "string" || ArrayBuffer.isView(data);
        fs.writeFileSync(path(file), isRaw ? data : JSON.stringify(data, null, 2));
      }
      return self;
    },
    /** The files under a folder, by relative path, with their text. */
    tree(under) {
      const all = fs.readdirSync(path(under), { recursive: true, withFileTypes: true });
      const files = all.filter((entry) => entry.isFile()).map((e) => join(e.parentPath, e.name));
      return Object.fromEntries(
        files.sort().map((file) => [relative(path(under), file), fs.readFileSync(file, "utf8")]),
      );
    },
    /** Links this package into node_modules, as `npm link` would. */
    install() {
      fs.mkdirSync(path("node_modules"), { recursive: true });
      fs.symlinkSync(ROOT, path("node_modules/osier"), "junction");
      return self;
    },
    exec: (command, args, input = "") =>
      new Promise((resolve) => {
        const child = execFile(command, args, { cwd: folder, env }, (error, stdout, stderr) =>
          resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
        );
        child.stdin.on("error", () => {}).end(input); // It may exit without reading.
      }),
    node: (...args) => self.exec(NODE, args),
    osier: (...args) => self.node(CLI, ...args),
  };
  fs.mkdirSync(folder);
  return self.write(files);
}

/** The result of a command that succeeds, prints this and says nothing else. */
export const printed = (stdout) => ({ status: 0, stdout, stderr: "" });

/** The diagnostics that `action` throws. */
export function diagnosticsOf(action) {
  try {
    action();
  } catch (error) {
    if (error.name === "CompileError") return error.diagnostics;
    throw error;
  }
  throw new Error("expected a CompileError");
}

/** A module whose macro gets its value from a function in a third file. */
export const MACRO_CHAIN = {
  "src/main.lisp": `(ns main (:require ["./macros.lisp" :refer [answer]]))\n(js/console.log (answer))`,
  "src/macros.lisp": `(ns macros (:require ["./helper.lisp" :refer [value]]))\n(defmacro answer [] (value))`,
  "src/helper.lisp": `(defn value [] "first")`,
};
