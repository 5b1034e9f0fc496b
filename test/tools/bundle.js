// Run in a project as `node bundle.js TOOL`: bundles src/main.lisp to out/main.mjs with the real
// tool, then again from a broken source, and prints what the tool reported.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

const [tool] = process.argv.slice(2);
const { default: osier } = await import(`osier/${tool}`);
const input = resolve("src/main.lisp");
const file = resolve("out/main.mjs");

/** Each gives the files that the tool would watch, where it tells. */
const BUNDLERS = {
  async esbuild() {
    const { build } = await import("esbuild");
    const options = { bundle: true, format: "esm", sourcemap: true, logLevel: "silent" };
    await build({ ...options, entryPoints: [input], outfile: file, plugins: [osier()] });
  },
  async rollup() {
    const { rollup } = await import("rollup");
    const bundle = await rollup({ input, plugins: [osier()] });
    await bundle.write({ file, sourcemap: true });
    return bundle.watchFiles;
  },
  async vite() {
    const { build } = await import("vite");
    const lib = { entry: input, formats: ["es"], fileName: () => "main.mjs" };
    await build({
      logLevel: "silent",
      plugins: [osier()],
      build: { lib, outDir: "out", sourcemap: true },
    });
  },
  async webpack() {
    const { default: webpack } = await import("webpack");
    const output = { path: resolve("out"), filename: "main.mjs" };
    const config = {
      mode: "none",
      devtool: "source-map",
      entry: input,
      output,
      plugins: [osier()],
    };
    const { compilation } = await new Promise((done, fail) =>
      webpack(config, (error, stats) => (error ? fail(error) : done(stats))),
    );
    if (compilation.errors.length > 0) throw compilation.errors[0];
    return [...compilation.fileDependencies];
  },
};

const watched = await BUNDLERS[tool]();
writeFileSync("bundle.mjs", readFileSync(file));
writeFileSync("main.mjs.map", readFileSync(`${file}.map`));
writeFileSync(input, "\n  (nope)");
const error = await BUNDLERS[tool]().catch(({ message }) => message);
console.log(JSON.stringify({ watched, error }));
