// The modules behind ir/helpers.ts, for code that runs inside the compiler.
import type { ModuleNamespace } from "../modules/prelude-bundle.js";
import * as calls from "../runtime/calls.js";
import * as cursors from "../runtime/cursors.js";
import * as expansion from "../runtime/expansion.js";
import * as hashMap from "../runtime/hash-map.js";
import * as hashSet from "../runtime/hash-set.js";
import * as meta from "../runtime/meta.js";
import * as multipleValues from "../runtime/multiple-values.js";
import * as namedFunctions from "../runtime/named-functions.js";
import * as owned from "../runtime/owned.js";
import * as pairs from "../runtime/pairs.js";
import * as seqs from "../runtime/seqs.js";
import * as symbols from "../runtime/symbols.js";
import * as tailCalls from "../runtime/tail-calls.js";
import * as templates from "../runtime/templates.js";
import * as update from "../runtime/update.js";

export const HELPER_MODULES: Readonly<Record<string, ModuleNamespace>> = {
  "runtime/calls.js": calls,
  "runtime/cursors.js": cursors,
  "runtime/expansion.js": expansion,
  "runtime/hash-map.js": hashMap,
  "runtime/hash-set.js": hashSet,
  "runtime/meta.js": meta,
  "runtime/multiple-values.js": multipleValues,
  "runtime/named-functions.js": namedFunctions,
  "runtime/owned.js": owned,
  "runtime/pairs.js": pairs,
  "runtime/seqs.js": seqs,
  "runtime/symbols.js": symbols,
  "runtime/tail-calls.js": tailCalls,
  "runtime/templates.js": templates,
  "runtime/update.js": update,
};
