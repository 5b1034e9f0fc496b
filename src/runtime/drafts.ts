// Lets compiled code set fields of a map with plain assignments, whatever kind of map it is:
//
//   const draft = draftOf(particle); draft.x = x; draft.y = y; return finish(draft);
import { Collection, isPlainObject } from "./collection.js";
import { keepMeta } from "./meta-table.js";
import { copyObject } from "./objects.js";
import { assocOwned } from "./owned.js";
import { assocField } from "./update.js";

type Assoc = (map: unknown, key: string, value: unknown) => unknown;

/** Stands in for a map that is no plain object, and collects the fields to give it. */
class Changes {
  readonly #original: unknown;
  readonly #assoc: Assoc;

  constructor(original: unknown, assoc: Assoc) {
    this.#original = original;
    this.#assoc = assoc;
  }

  static apply(changes: Changes): unknown {
    return Object.entries(changes).reduce(
      (map, [key, value]) => changes.#assoc(map, key, value),
      changes.#original,
    );
  }
}

export function draftOf(map: unknown): object {
  return isPlainObject(map) ? keepMeta(map, copyObject(map)) : draftOfOther(map, assocField);
}

/** For a map that nothing else can see. */
export function draftOfOwned(map: unknown): object {
  return isPlainObject(map) ? map : draftOfOther(map, assocOwned);
}

function draftOfOther(map: unknown, assoc: Assoc): object {
  const isRecord = map instanceof Collection && map.$name;
  return isRecord && map.$copy ? keepMeta(map, map.$copy()) : new Changes(map, assoc);
}

export function finish(draft: object): unknown {
  return draft instanceof Changes ? Changes.apply(draft) : draft;
}
