// The readtable of each dialect.
import { EMPTY } from "../runtime/pairs.js";
import * as atoms from "./macros/atoms.js";
import { readCharacter, readCharacterAsString } from "./macros/characters.js";
import * as classic from "./macros/classic-atoms.js";
import * as collections from "./macros/collections.js";
import { readBlockComment, readFormComment, readLineComment } from "./macros/comments.js";
import { readConditional, readFeatureTest } from "./macros/conditionals.js";
import { constant, dispatch, foldCase, unknownTag, unsupported } from "./macros/dispatch.js";
import { readMetadata, readMetadataAsCall } from "./macros/metadata.js";
import * as shorthands from "./macros/shorthands.js";
import * as strings from "./macros/strings.js";
import type { Syntax } from "./syntax.js";

const { shorthand, unquote, ignoredPrefix, varQuote } = shorthands;

const commonMacros = {
  "(": collections.list("(", ")"),
  "'": shorthand("quote"),
  "`": shorthand("quasiquote"),
  "“": strings.readCurlyString,
  "”": strings.readCurlyString,
  "„": strings.readCurlyString,
  "‘": strings.readCurlyQuote,
  "’": strings.readCurlyQuote,
};

const osierWords = {
  "##Inf": constant(Infinity),
  "##-Inf": constant(-Infinity),
  "##NaN": constant(NaN),
  "#js": ignoredPrefix(3),
  "#inst": shorthands.readInstant,
};

export const osierSyntax: Syntax = {
  macros: {
    ...commonMacros,
    "[": collections.readVector,
    "{": collections.map({ uniqueKeys: true }),
    '"': strings.orRawString(strings.string(strings.osierEscapes)),
    "\\": readCharacterAsString,
    "~": unquote("unquote-splicing"),
    "@": shorthand("deref"),
    "^": readMetadata,
    "%": shorthands.readShortParameter,
    "#": dispatch({
      words: osierWords,
      prefixes: {
        "(": shorthands.readShortFunction,
        "{": collections.readSet,
        '"': strings.readRegex,
        "?": readConditional,
        "'": varQuote,
        _: readFormComment,
        "!": readLineComment,
        ":": unsupported("namespaced maps", "write each key in full, as in `{:user/id 1}`"),
        "=": unsupported("forms evaluated while reading", "use a macro"),
      },
      otherwise: unknownTag(Object.keys(osierWords)),
    }),
  },
  atom: atoms.readOsierAtom,
  token: atoms.tokenEndingAt('()[\\]{}",;@^`~\\\\'),
  closers: ")]}",
  commaIsSpace: true,
  emptyList: EMPTY,
  dottedPairs: false,
  literalVectors: false,
  nativeData: true,
  features: ["osier", "cljs", "default"],
};

const datumLabel = unsupported("datum labels", "build shared structure at run time");

export const classicSyntax: Syntax = {
  macros: {
    ...commonMacros,
    '"': strings.string(classic.classicEscapes),
    ",": unquote("unquote-splicing", ["@", "."]),
    "#": dispatch({
      prefixes: {
        "'": shorthand("function", 2),
        "\\": readCharacter,
        "(": collections.readLiteralVector,
        "|": readBlockComment,
        ":": classic.readUninterned,
        "+": readFeatureTest,
        "-": readFeatureTest,
        b: classic.readRadixNumber,
        o: classic.readRadixNumber,
        x: classic.readRadixNumber,
        "0r": classic.readRadixNumber,
        "0a": unsupported("array literals", "use `make-array` with `:initial-contents`"),
        "0=": datumLabel,
        "0#": datumLabel,
        "s(": unsupported("structure literals", "call the structure's constructor"),
        "c(": unsupported("complex numbers"),
        'p"': unsupported("pathnames", "name the file with a string"),
        "*": unsupported("bit vectors"),
        ".": unsupported("reader macros that evaluate forms", "use a macro or a constant"),
      },
    }),
  },
  atom: classic.readClassicAtom,
  token: atoms.tokenEndingAt("()\"'`,;|\\\\"),
  closers: ")",
  commaIsSpace: false,
  emptyList: null,
  dottedPairs: true,
  literalVectors: true,
  nativeData: false,
  features: ["osier", "common-lisp", "ansi-cl"],
};

export const schemeSyntax: Syntax = {
  macros: {
    ...commonMacros,
    "[": collections.list("[", "]"),
    '"': strings.string(strings.schemeEscapes),
    "|": strings.readBarSymbol,
    ",": unquote("unquote-splicing"),
    "#": dispatch({
      words: {
        "#t": constant(true),
        "#f": constant(false),
        "#true": constant(true),
        "#false": constant(false),
        "#!fold-case": foldCase(true),
        "#!no-fold-case": foldCase(false),
      },
      prefixes: {
        "\\": readCharacter,
        "(": collections.readLiteralVector,
        "u8(": collections.readBytevector,
        "|": readBlockComment,
        ";": readFormComment,
        b: atoms.readPrefixedNumber,
        o: atoms.readPrefixedNumber,
        d: atoms.readPrefixedNumber,
        x: atoms.readPrefixedNumber,
        e: atoms.readPrefixedNumber,
        i: atoms.readPrefixedNumber,
        "0=": datumLabel,
        "0#": datumLabel,
        "'": unsupported("syntax objects", "write the macro with `syntax-rules`"),
        "`": unsupported("syntax objects", "write the macro with `syntax-rules`"),
        ":": unsupported("keywords", "use a quoted symbol"),
      },
    }),
  },
  atom: atoms.readSchemeAtom,
  token: atoms.tokenEndingAt('()[\\]";|'),
  closers: ")]",
  commaIsSpace: false,
  emptyList: null,
  dottedPairs: true,
  literalVectors: true,
  nativeData: false,
  features: [],
};

export const malSyntax: Syntax = {
  macros: {
    ...commonMacros,
    "[": collections.readVector,
    "{": collections.map({ uniqueKeys: false }),
    '"': strings.string(strings.malEscapes),
    "~": unquote("splice-unquote"),
    "@": shorthand("deref"),
    "^": readMetadataAsCall,
    "#": dispatch({ otherwise: atoms.readMalAtom }),
  },
  atom: atoms.readMalAtom,
  token: atoms.tokenEndingAt("()[\\]{}\"'`,;"),
  closers: ")]}",
  commaIsSpace: true,
  emptyList: EMPTY,
  dottedPairs: false,
  literalVectors: false,
  nativeData: false,
  features: [],
};
