// Writes docs/library.md. `npm run docs` runs this.
import { writeFileSync } from "node:fs";
import osier from "../prelude/osier.js";
import { renderReference } from "./reference.js";

writeFileSync(new URL("../../docs/library.md", import.meta.url), renderReference(osier));
