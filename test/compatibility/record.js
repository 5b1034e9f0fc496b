// Records what this version of the package leaves in its users' hands, in releases/VERSION.
//
// Run `npm run record-release` as the last step of a release. Never change an earlier one's folder.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join, parse } from "node:path";
import { compile, createEvaluator } from "../../dist/index.js";
import { version } from "../../dist/node/installation.js";
import { importable } from "./importable.js";

const release = join(import.meta.dirname, "releases", version());

function write(name, text) {
  fs.writeFileSync(join(release, name), text);
  return join(release, name);
}

/** The files of a folder, each of which is named after its dialect. */
function samplesIn(folder) {
  return fs.readdirSync(join(import.meta.dirname, folder)).map((file) => ({
    dialect: parse(file).name,
    text: fs.readFileSync(join(import.meta.dirname, folder, file), "utf8"),
  }));
}

fs.rmSync(release, { recursive: true, force: true });
fs.mkdirSync(release, { recursive: true });
write("imports.txt", `${importable().join("\n")}\n`);

for (const { dialect, text } of samplesIn("programs")) {
  const module = write(`${dialect}.js`, compile(text, { dialect }).code);
  write(`${dialect}.js.txt`, execFileSync(process.execPath, [module]));
}

for (const { dialect, text } of samplesIn("definitions")) {
  const lisp = createEvaluator({ dialect });
  lisp.eval(text);
  write(`${dialect}.json`, `${JSON.stringify(lisp.snapshot())}\n`);
  write(`${dialect}.json.txt`, `${lisp.print(lisp.eval("(report)"))}\n`);
}
