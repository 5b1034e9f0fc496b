// Files, standard input and the environment.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { examples } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "osier-system-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("read-line reads standard input to its end, and exit sets the status", () => {
  const file = join(folder, "echo.lisp");
  writeFileSync(
    file,
    `(loop [] (when-some [line (read-line)] (prn (count line) (last line)) (recur)))
     (exit 3)
     (println "unreached")`,
  );
  const osier = fileURLToPath(new URL("../../bin/osier.js", import.meta.url));
  const input = `ab\r\n\n${"é".repeat(70_000)}\nz`;
  const { stdout, status } = spawnSync(process.execPath, [osier, "run", file], { input });
  expect([String(stdout), status]).toEqual(['2 "b"\n0 nil\n70000 "é"\n1 "z"\n', 3]);
});

examples("files and the environment", `(def path ${JSON.stringify(join(folder, "notes.txt"))})`, [
  ['(do (spit path "é") (spit path [1] :append true) (slurp path))', '"é[1]"'],
  ["(slurp 0)", "throws slurp expects a string, but got 0"],
  ['(do (setenv "OSIER_EXAMPLE" 1) (getenv "OSIER_EXAMPLE"))', '"1"'],
  ['(do (setenv "OSIER_EXAMPLE" nil) (getenv "OSIER_EXAMPLE")) (getenv "toString")', "nil nil"],
  ['(exit "a")', 'throws exit expects a number, but got "a"'],
]);
