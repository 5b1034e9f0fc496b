import { readFileSync } from "node:fs";
import { renderReference } from "../../dist/bootstrap/reference.js";
import osier from "../../dist/prelude/osier.js";

test("docs/library.md is up to date; `npm run docs` writes it", () => {
  const page = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");
  expect(page.split(/\r?\n/)).toEqual(renderReference(osier).split("\n"));
});
