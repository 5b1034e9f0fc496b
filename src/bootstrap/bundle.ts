// Replaces a few modules of dist with bundles of themselves, so that commands start sooner.
//
// Node takes about a millisecond for each module that it loads. A bundle behaves as the module that
// it replaces, and the rest of dist stays as tsc left it.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import { DIST, PACKAGE_ROOT } from "../node/installation.js";
import { relativeSpecifier, routeTo } from "../node/paths.js";

const SOURCES = join(PACKAGE_ROOT, "src");

const BUNDLED = [
  "cli/dispatch.js",
  "cli/main.js",
  "node/build/index.js",
  "node/cache/record.js",
  "node/compiler.js",
  "node/host.js",
  "node/run/hooks.js",
  "node/run/program.js",
  "open/revive.js",
];

/** A process needs exactly one copy of these, for their state and for `instanceof`. */
const SHARED = /^(runtime\/|prelude\/|diagnostics\/diagnostic\.js$|evaluate\/traces\.js$)/;

/** These parts of the runtime have neither. */
const PLAIN = /^runtime\/(letter-case|number-syntax|reserved-keys)\.js$/;

const pathOf = (source: string) => routeTo(source, SOURCES).replace(/\.ts$/, ".js");

function keepPlaces(entry: string): Plugin {
  const fromEntry = (path: string) => relativeSpecifier(join(DIST, path), join(DIST, entry));
  return {
    name: "keep-places",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\.?\// }, ({ path: specifier, importer, kind }) => {
        const path = pathOf(resolve(dirname(importer), specifier));
        const isShared = SHARED.test(path) && !PLAIN.test(path);
        const staysApart = kind === "dynamic-import" || isShared || BUNDLED.includes(path);
        return staysApart ? { path: fromEntry(path), external: true } : undefined;
      });
      // Each part goes on finding its neighbours from where it would have been.
      bundler.onLoad({ filter: /\.ts$/ }, ({ path: source }) => {
        if (pathOf(source) === entry) return undefined;
        const url = `new URL(${JSON.stringify(fromEntry(pathOf(source)))}, import.meta.url).href`;
        const contents = readFileSync(source, "utf8").replaceAll("import.meta.url", url);
        return { contents, loader: "ts" };
      });
    },
  };
}

/** Few modules need acorn, and none needs more of source-map than its generator. */
const LIGHTER_PACKAGES: Readonly<Record<string, string>> = {
  acorn: `export const parse = (...operands) => load("acorn").parse(...operands);`,
  "source-map": `export const { SourceMapGenerator } = load("source-map/lib/source-map-generator.js");`,
};

/** The bundles that only Node loads. Others may pass through a bundler, which needs plain imports. */
const FOR_NODE_ALONE = ["node/build/index.js", "node/cache/record.js", "node/compiler.js"];

const loadLess: Plugin = {
  name: "load-less",
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w-]+$/ }, ({ path }) =>
      Object.hasOwn(LIGHTER_PACKAGES, path) ? { path, namespace: "lighter" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "lighter" }, ({ path }) => ({
      contents: `import { createRequire } from "node:module";
                 const load = createRequire(import.meta.url);
                 ${LIGHTER_PACKAGES[path]}`,
    }));
  },
};

await Promise.all(
  BUNDLED.map((entry) =>
    build({
      absWorkingDir: PACKAGE_ROOT,
      entryPoints: [join(SOURCES, entry.replace(/\.js$/, ".ts"))],
      outfile: join(DIST, entry),
      bundle: true,
      format: "esm",
      platform: "node",
      packages: "external",
      // Names stay, for the sake of stack traces.
      minifyWhitespace: true,
      lineLimit: 120,
      plugins: [keepPlaces(entry), ...(FOR_NODE_ALONE.includes(entry) ? [loadLess] : [])],
    }),
  ),
);
