// Runs the real Jest over a project that uses `osier/jest`.
import { join } from "node:path";
import { project, ROOT } from "./project.js";

/** `mode` is "CommonJS" or "ES modules". Gives Jest's report. */
export async function runJest(mode, files) {
  const isModule = mode === "ES modules";
  const jest = {
    transform: { "\\.lisp$": "osier/jest" },
    extensionsToTreatAsEsm: isModule ? [".lisp"] : [],
    cacheDirectory: "<rootDir>/../jest-cache",
  };
  const manifest = { type: isModule ? "module" : "commonjs", jest };
  const app = project({ ...files, "package.json": manifest }).install();
  const flags = isModule ? ["--experimental-vm-modules"] : [];
  return (await app.node(...flags, join(ROOT, "node_modules/jest/bin/jest.js"), "-i")).stderr;
}
