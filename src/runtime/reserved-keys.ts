// The keys for which `(:key value)` may not be compiled to `value?.key`, because something that is
// not a map has a property of that name. They are written out so that the compiler's output does
// not depend on the version of Node.

const GROUPS = [
  // Every object
  `constructor __defineGetter__ __defineSetter__ hasOwnProperty __lookupGetter__ __lookupSetter__
  isPrototypeOf propertyIsEnumerable toString valueOf __proto__ toLocaleString`,
  // Functions
  `length name arguments caller apply bind call prototype`,
  // Arrays, with the fields of a regular expression's match
  `at concat copyWithin fill find findIndex findLast findLastIndex lastIndexOf pop push reverse
  shift unshift slice sort splice includes indexOf join keys entries values forEach filter flat
  flatMap map every some reduce reduceRight toReversed toSorted toSpliced with index input
  groups indices`,
  // Typed arrays
  `buffer byteLength byteOffset set subarray BYTES_PER_ELEMENT toBase64 toHex setFromBase64
  setFromHex`,
  // Strings and other primitives
  `anchor big blink bold charAt charCodeAt codePointAt endsWith fontcolor fontsize fixed
  isWellFormed italics link localeCompare match matchAll normalize padEnd padStart repeat
  replace replaceAll search small split strike sub substr substring sup startsWith toWellFormed
  trim trimStart trimLeft trimEnd trimRight toLocaleLowerCase toLocaleUpperCase toLowerCase
  toUpperCase toExponential toFixed toPrecision`,
  // Native maps and sets
  `get has delete clear size add getOrInsert getOrInsertComputed union intersection difference
  symmetricDifference isSubsetOf isSupersetOf isDisjointFrom`,
  // Osier's own classes
  `car cdr array base copyOf toJSON $kind $seq $get $assoc $without $conj $pop $copy $name
  $fields $print $members $set $delete $persistent $keys $add $plain $inspect $body`,
];

const RESERVED_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ GROUPS.flatMap((group) => group.split(/\s+/)),
);

/** Whether `key` is reserved, or is an index that an array or a string would answer. */
export function isReservedKey(key: string): boolean {
  return RESERVED_KEYS.has(key) || /^\d+$/.test(key);
}
