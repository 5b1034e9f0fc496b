// A throwaway copy of one of the examples.
import * as fs from "node:fs";
import { basename, join } from "node:path";
import { project, ROOT } from "../tools/project.js";

const GENERATED = ["node_modules", "out", "dist", "package-lock.json", "notes.db"];

export function example(name) {
  const copy = project({ "package.json": { type: "module" } }, name);
  const filter = (path) => !GENERATED.includes(basename(path));
  fs.cpSync(join(ROOT, "examples", name), copy.path(), { recursive: true, filter });
  return copy;
}

/** Installs a copy's dependencies from the registry, and `more` too. Osier itself is linked. */
export async function installFromRegistry(copy, ...more) {
  const manifest = JSON.parse(copy.read("package.json"));
  delete manifest.dependencies.osier;
  copy.write({ "package.json": manifest });
  const { status, stderr } = await copy.exec("npm", [
    "install",
    "--no-audit",
    "--no-fund",
    ...more,
  ]);
  if (status !== 0) throw new Error(`npm install failed:\n${stderr}`);
  return copy.install();
}
