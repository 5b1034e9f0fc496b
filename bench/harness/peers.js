// Squint and Cherry, the ClojureScript-like compilers that Osier is measured beside.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { folderWith, PEERS } from "./folders.js";

/** How to compile `source` with a peer: Node's arguments, the folder to run in, and the output. */
export function peerJob(peer, source) {
  const command = join(PEERS, "node_modules", `${peer}-cljs`, "node_cli.js");
  if (!existsSync(command)) {
    execSync("npm install --no-package-lock --no-audit --no-fund", { cwd: PEERS, stdio: "pipe" });
  }
  // They export nothing from a file without `ns`.
  const cwd = folderWith({ "main.cljs": /^\(ns /m.test(source) ? source : `(ns main)\n${source}` });
  return { args: [command, "compile", "main.cljs"], cwd, output: join(cwd, "main.mjs") };
}
