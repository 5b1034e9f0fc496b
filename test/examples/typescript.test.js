import { join } from "node:path";
import { printed, ROOT } from "../tools/project.js";
import { example } from "./example.js";

test("tsc accepts the program, refuses a wrong call, and the output runs", async () => {
  const app = example("typescript").install();
  expect((await app.osier("build")).status).toBe(0);
  app.write({ "src/wrong.ts": 'import { Tab } from "#lisp/tab.js";\nnew Tab([]).pay("a", "1");' });

  const checked = await app.node(
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--pretty",
    "false",
  );
  expect(checked.stdout).toMatch(/^src\/wrong\.ts\(2,22\): error TS2345: .*\n$/);
  expect(await app.node("out/src/main.js")).toEqual(
    printed("north  €58.16\neast   -€16.33\nsouth  -€41.83\n"),
  );
});
