// `osier init`: writes a small working npm project, and overwrites nothing.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { accessError } from "../node/file-errors.js";
import { displayName, errorCode, isFolder } from "../node/paths.js";
import { languageCommand, type LanguageFlags } from "./command.js";
import { starterProject } from "./starter.js";

export function initCommand(): Command {
  return languageCommand("init", "write a small working npm project")
    .argument("[dir]", "the project's folder", ".")
    .action((path: string, flags: LanguageFlags) => {
      const folder = resolve(path);
      const { files, settings } = starterProject(basename(folder), flags);
      const kept = new Set<string>();
      for (const [name, contents] of Object.entries(files)) {
        const file = join(folder, name);
        if (!create(file, contents)) kept.add(name);
        console.log(`${kept.has(name) ? "kept   " : "created"} ${displayName(file)}`);
      }
      const enter =
        folder === process.cwd() ? "" : `cd ${/^[\w./-]+$/.test(path) ? path : `"${path}"`} && `;
      console.log(
        kept.has("package.json")
          ? `\nAdd this to package.json, then: ${enter}npm install osier && npx osier build\n  "osier": ${JSON.stringify(settings)}`
          : `\nNext: ${enter}npm install && npm start`,
      );
    });
}

/** Gives false if the file exists. */
function create(file: string, contents: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST" && isFolder(dirname(file))) return false;
    throw accessError("write", file, error);
  }
}
