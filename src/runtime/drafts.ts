// Lets compiled code set several fields of a map with plain assignments, whatever kind of map it is:
//
//   const draft = draftOf(particle); draft.x = x; draft.y = y; return finish(draft);
import { Collection, isPlainObject } from "./collection.js";
import { keepMeta } from "./meta-table.js";
import { copyObject } from "./objects.js";
import { assocField } from "./update.js";

/** Stands in for a map that is no plain object, and collects the fields to give it. */
class Changes {
  readonly #original: unknown;

  constructor(original: unknown) {
    this.#original = original;
  }

  static apply(changes: Changes): unknown {
    return Object.entries(changes).reduce(
      (map, [key, value]) => assocField(map, key, value),
      changes.#original,
    );
  }
}

export function draftOf(map: unknown): object {
  return isPlainObject(map) ? keepMeta(map, copyObject(map)) : draftOfOther(map);
}

function draftOfOther(map: unknown): object {
  const isRecord = map instanceof Collection && map.$name;
  return isRecord && map.$copy ? keepMeta(map, map.$copy()) : new Changes(map);
}

/** For a map that nothing else can see. */
export function draftOfOwned(map: unknown): object {
  return isPlainObject(map) ? map : draftOfOther(map);
}

export function finish(draft: object): unknown {
  return draft instanceof Changes ? Changes.apply(draft) : draft;
}
