// The functions of the runtime that the compiler itself writes calls to.
import { type Facts, withFacts } from "./facts.js";
import * as T from "./types.js";
import type { External } from "./variables.js";

export function runtimeExport(path: string, name: string, facts?: Facts): External {
  const origin = { kind: "runtime", path } as const;
  return {
    kind: "external",
    name,
    origin,
    exportName: name,
    assigned: false,
    facts: facts && withFacts(facts),
  };
}

const helper = (file: string, name: string, facts?: Facts): External =>
  runtimeExport(`runtime/${file}.js`, name, facts);

const gives = (returns: T.Type): Facts => ({ pure: true, returns });

export const helpers = {
  symbol: helper("symbols", "symbol", gives(T.INTERNED)),
  keyword: helper("symbols", "keyword", gives(T.INTERNED)),
  keywordForm: helper("symbols", "keywordForm"),
  Sym: helper("symbols", "Sym"),
  plain: helper("symbols", "plain"),
  isSame: helper("symbols", "isSame", gives(T.BOOLEAN)),
  character: helper("characters", "character", gives(T.INTERNED)),
  EMPTY: helper("pairs", "EMPTY"),
  listOf: helper("pairs", "listOf", gives(T.SEQ)),
  pairsOf: helper("pairs", "pairsOf", gives(T.ANY)),
  items: helper("seqs", "items", { pure: true }),
  get: helper("lookup", "get", { pure: true, reads: [0] }),
  hashMapOf: helper("hash-map", "hashMapOf", gives(T.HASH_MAP)),
  hashSetOf: helper("hash-set", "hashSetOf", gives(T.HASH_SET)),
  mapOf: helper("update", "mapOf", gives(T.OBJECT | T.HASH_MAP)),
  own: helper("owned", "own", {
    returns: T.ANY,
    signatures: [T.ARRAY, T.OBJECT, T.HASH_SET, T.OBJECT | T.HASH_MAP].flatMap((result) => [
      { operands: [result], result },
      { operands: [result, T.ANY], result },
    ]),
  }),
  OwnedParts: helper("owned", "OwnedParts"),
  isSeq: helper("seqs", "isSeq", gives(T.BOOLEAN)),
  indexed: helper("cursors", "indexed"),
  indexedLazily: helper("cursors", "indexedLazily"),
  refill: helper("cursors", "refill", { returns: T.BOOLEAN }),
  firstAt: helper("cursors", "firstAt", gives(T.ANY)),
  isEmptyAt: helper("cursors", "isEmptyAt", gives(T.BOOLEAN)),
  restAt: helper("cursors", "restAt", gives(T.ARRAY | T.SEQ)),
  nextAt: helper("cursors", "nextAt", gives(T.ARRAY | T.SEQ | T.NIL)),
  seqAt: helper("cursors", "seqAt", gives(T.ARRAY | T.SEQ | T.NIL)),
  seqFrom: helper("cursors", "seqFrom", gives(T.ANY)),
  remainderAt: helper("cursors", "remainderAt", gives(T.ANY)),
  withMeta: helper("meta", "withMeta"),
  gensym: helper("expansion", "gensym"),
  rename: helper("templates", "rename"),
  templateKeyword: helper("expansion", "templateKeyword"),
  templateMap: helper("templates", "templateMap"),
  templateMeta: helper("templates", "templateMeta"),
  wrongArity: helper("calls", "wrongArity"),
  BlockExit: helper("calls", "BlockExit"),
  enter: helper("tail-calls", "enter", { hot: true }),
  tail: helper("tail-calls", "tail", { hot: true }),
  settle: helper("tail-calls", "settle", { hot: true }),
  Values: helper("multiple-values", "Values"),
  isAsked: helper("multiple-values", "isAsked", { returns: T.BOOLEAN }),
  ask: helper("multiple-values", "ask"),
  callAsking: helper("multiple-values", "callAsking"),
  offerFunctions: helper("named-functions", "offerFunctions"),
  offerModule: helper("named-functions", "offerModule"),
  offerLive: helper("named-functions", "offerLive"),
  openTopLevel: runtimeExport("open/lazy.js", "openTopLevel"),
} as const;
