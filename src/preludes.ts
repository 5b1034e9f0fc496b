// All the compiled preludes, imported statically for where they cannot be loaded on demand.
import type { DialectName } from "./dialect-names.js";
import type { PreludeBundle } from "./modules/prelude-bundle.js";
import classic from "./prelude/classic.js";
import mal from "./prelude/mal.js";
import osier from "./prelude/osier.js";
import scheme from "./prelude/scheme.js";

const PRELUDES: Readonly<Record<DialectName, PreludeBundle>> = { osier, classic, scheme, mal };

export function loadPrelude(dialect: DialectName): PreludeBundle {
  return PRELUDES[dialect];
}
