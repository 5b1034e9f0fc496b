// Builds the browser example and drives it in Chromium: the one that CHROMIUM names, or else the one
// on the PATH. With SCREENSHOT set to a full path, it saves a picture of the page there.
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { example, installFromRegistry } from "../examples/example.js";

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!found) throw new Error("install Chromium, or set CHROMIUM to its path");
  return found;
}

test("the built page plays the game", async () => {
  const app = await installFromRegistry(example("browser"), "playwright-core@1");
  expect(await app.exec("npm", ["run", "build"])).toMatchObject({ status: 0, stderr: "" });

  app.write({ "drive.js": readFileSync(new URL("drive-life.js", import.meta.url)) });
  const { stdout, stderr } = await app.node(
    "drive.js",
    findChromium(),
    process.env.SCREENSHOT ?? "",
  );
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({
    glider: { status: "Generation 4, 5 alive", alive: ["3, 2", "4, 3", "2, 4", "3, 4", "4, 4"] },
    blinker: { status: "Generation 1, 3 alive", alive: ["0, 4", "0, 5", "0, 6"] },
    errors: [],
  });
}, 300_000);
