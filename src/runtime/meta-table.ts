// Where metadata is kept: beside the values, so that JavaScript callers never see it.

/** Made on first use, so that a program without metadata pays one test for each update. */
let table: WeakMap<object, unknown> | undefined;

export function meta(value: unknown): unknown {
  const isHolder = (typeof value === "object" && value !== null) || typeof value === "function";
  return (isHolder ? table?.get(value) : null) ?? null;
}

/** Sets the metadata of a value that nobody else has yet. */
export function setMeta<T extends object>(value: T, data: unknown): T {
  if (data == null) table?.delete(value);
  else (table ??= new WeakMap()).set(value, data);
  return value;
}

/** Gives `updated` the metadata of the collection that it was made from. */
export function keepMeta<T extends object>(original: object, updated: T): T {
  if (table?.has(original)) table.set(updated, table.get(original));
  return updated;
}
