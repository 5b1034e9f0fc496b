// What each release compiled or saved must go on working. record.js makes the folders of releases/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as osier from "../../dist/index.js";
import { printed, project, ROOT } from "../tools/project.js";

const RELEASES = join(ROOT, "test/compatibility/releases");

/** Prints the lines of its input whose export is gone. Real Node, so package.json has its say. */
const FIND_MISSING = `
  import { readFileSync } from "node:fs";
  for (const line of readFileSync("imports.txt", "utf8").trim().split("\\n")) {
    const [path, name] = line.split(" ");
    if (!(name in (await import("osier/" + path)))) console.log(line);
  }`;

describe.each(readdirSync(RELEASES))("release %s", (version) => {
  const read = (name) => readFileSync(join(RELEASES, version, name), "utf8");
  const named = (ending) =>
    readdirSync(join(RELEASES, version)).filter((name) => name.endsWith(ending));

  test("all that its output could import is still there", async () => {
    const app = project({ "imports.txt": read("imports.txt"), "find.mjs": FIND_MISSING });
    expect(await app.install().node("find.mjs")).toEqual(printed(""));
  });

  test.each(named(".js"))("the compiled module %s still runs", async (name) => {
    const app = project({ "main.mjs": read(name) });
    expect(await app.install().node("main.mjs")).toEqual(printed(read(`${name}.txt`)));
  });

  test.each(named(".json"))("the snapshot %s still opens", (name) => {
    const lisp = osier.createEvaluator({ restore: read(name) });
    expect(lisp.print(lisp.eval("(report)"))).toBe(read(`${name}.txt`).trimEnd());
  });
});

test("the package exports what the manual documents, and no more", () => {
  expect(Object.keys(osier).sort()).toEqual(
    "CompileError build compile createEvaluator list print read symbol".split(" "),
  );
});
