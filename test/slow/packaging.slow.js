// Installs the package as its users do. This needs the npm registry, so `npm test` leaves it out.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { LIBRARY, USERS } from "../tools/library.js";
import { printed, project, ROOT } from "../tools/project.js";

const MINUTES = 60_000;

async function npm(app, ...args) {
  const result = await app.exec("npm", [...args, "--no-audit", "--no-fund"]);
  if (result.status !== 0) throw new Error(`npm ${args.join(" ")} failed:\n${result.stderr}`);
  return result.stdout;
}

async function pack(folder) {
  const shelf = project();
  const [{ filename, files }] = JSON.parse(
    await npm(shelf, "pack", folder, "--json", "--foreground-scripts=false"),
  );
  return { tarball: shelf.path(filename), files: files.map(({ path }) => path) };
}

let osier;
beforeAll(async () => (osier = await pack(ROOT)), 5 * MINUTES);

test("the tarball holds only what users need", () => {
  const needed =
    /^(package\.json|README\.md|LICENSE|bin\/osier\.js|docs\/.*\.md|dist\/(?!bootstrap).*\.(js|d\.ts))$/;
  expect(osier.files.filter((file) => !needed.test(file))).toEqual([]);
});

test.each([
  ["a tarball", () => osier.tarball],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])(
  "installed from %s, the command, the hook, the API and its types work",
  async (_source, specifier) => {
    const app = project({
      "package.json": { name: "app", type: "module" },
      "a.lisp": "(prn (map inc [1 2]))",
      "api.js": `import { compile } from "osier"; process.stdout.write(compile("(def a 1)").code);`,
      "types.ts": `import { compile, type Diagnostic } from "osier";
                   export const warnings: readonly Diagnostic[] = compile("1").warnings;
                   // @ts-expect-error: there is no such dialect
                   compile("1", { dialect: "elisp" });`,
    });
    await npm(app, "install", specifier());
    const command = (...args) => app.exec(app.path("node_modules/.bin/osier"), args);
    expect(await command("a.lisp")).toEqual(printed("[2 3]\n"));
    expect((await command("build", "a.lisp", "-o", "out")).stdout).toMatch(/^Built 1 module/);
    expect(await app.node("out/a.js")).toEqual(printed("[2 3]\n"));
    expect(await app.node("--import", "osier/register", "a.lisp")).toEqual(printed("[2 3]\n"));
    expect(await app.node("api.js")).toEqual(printed("export const a = 1;\n"));
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(await app.node(tsc, "--strict", "--noEmit", "--module", "nodenext", "types.ts")).toEqual(
      printed(""),
    );
  },
  10 * MINUTES,
);

test(
  "a packed library gives JavaScript its modules and Lisp its macros",
  async () => {
    const library = project(LIBRARY).install();
    expect((await library.osier("build")).status).toBe(0);
    const app = project({ ...USERS, "package.json": { name: "app", type: "module" } });
    await npm(app, "install", osier.tarball, (await pack(library.path())).tarball);
    expect(await app.node("main.mjs")).toEqual(printed("0\n"));
    expect(await app.node("--import", "osier/register", "main.lisp")).toEqual(printed("2\n"));
  },
  5 * MINUTES,
);
