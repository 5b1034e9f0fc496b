// Copying and setting the properties of objects that serve as maps, where `__proto__` is a key.

export type Fields = Record<string, unknown>;

/** The lengths go first, since comparing a string that was built at run time takes a call. */
export function isProto(key: string): boolean {
  return key.length === 9 && key === "__proto__";
}

export function copyObject(object: Fields): Fields {
  // `Object.assign` is faster than a spread for a few keys, and ten times slower for many. It would
  // also take an own `__proto__` for the prototype.
  let count = 0;
  for (const key in object) if (++count > 18 || isProto(key)) return { ...object };
  return Object.assign({}, object);
}

export function setField<T extends Fields>(object: T, key: string, value: unknown): T;
export function setField(object: Fields, key: string, value: unknown): Fields {
  if (!isProto(key)) object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
  return object;
}

/** A copy without `key`. `delete` would leave the copy in V8's slow dictionary mode. */
export function withoutField(object: Fields, key: string): Fields {
  const copy: Fields = {};
  for (const other of Object.keys(object)) if (other !== key) setField(copy, other, object[other]);
  return copy;
}
