// The JSON of a snapshot. Snapshots outlive releases, so any change here needs a new version.
import { type DialectName, isDialectName } from "../../dialect-names.js";
import { isObject } from "../../runtime/collection.js";

export const FORMAT = "osier-snapshot";
export const VERSION = 1;

/** A value: itself if JSON can say it, and otherwise `[index]`, its place in `objects`. */
export type Slot = null | boolean | number | string | readonly [number];

/** A kind and its parts, as in `["array", 1, [4]]`. The table keeps sharing and cycles. */
export type SavedObject = readonly [kind: string, ...parts: Slot[]];

/** A form to evaluate again, of which only the definitions at the positions `run` are run. */
export interface SavedForm {
  readonly source: string;
  readonly run: readonly number[];
}

export interface SavedVariable {
  readonly name: string;
  /** Its flags, such as `dynamic`, and its docstring. */
  readonly meta: Readonly<Record<string, boolean | number | string>>;
  /** Absent if it is only declared. */
  readonly value?: Slot;
}

export interface Snapshot {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly dialect: DialectName;
  readonly forms: readonly SavedForm[];
  readonly variables: readonly SavedVariable[];
  readonly objects: readonly SavedObject[];
}

export function damaged(why: string): TypeError {
  return new TypeError(`cannot restore this snapshot: ${why}`);
}

function allAre(list: unknown, test: (item: Record<string, unknown>) => boolean): boolean {
  return Array.isArray(list) && list.every((item) => isObject(item) && test(item));
}

function assertSnapshot(data: unknown): asserts data is Snapshot {
  if (!isObject(data) || data.format !== FORMAT) throw damaged("it did not come from snapshot()");
  if (data.version !== VERSION) {
    throw damaged(`it has version ${String(data.version)}, and this release reads ${VERSION}`);
  }
  const isWhole =
    isDialectName(data.dialect) &&
    allAre(data.forms, ({ source, run }) => typeof source === "string" && Array.isArray(run)) &&
    allAre(data.variables, ({ name, meta }) => typeof name === "string" && isObject(meta)) &&
    allAre(data.objects, Array.isArray);
  if (!isWhole) throw damaged("parts of it are missing");
}

export function parseSnapshot(given: unknown): Snapshot {
  const data: unknown = typeof given === "string" ? JSON.parse(given) : given;
  assertSnapshot(data);
  return data;
}
