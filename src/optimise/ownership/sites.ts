// Finds where a collection within an accumulator is replaced by an update of itself:
//
//   (assoc whole key (conj (get whole key) x))
import { factsOf } from "../../ir/effects.js";
import type { Node } from "../../ir/nodes.js";
import type { Variable } from "../../ir/variables.js";
import { contains } from "../../ir/walk.js";
import { type Families, isLibraryUpdate, isUpdate, subjectOf, type Update } from "./families.js";
import { isFetch, isOtherKey, isSameKey, type View, type Views } from "./views.js";

export interface Site {
  /** The updates of the part, in the order in which they are made. */
  readonly chain: readonly [Update, ...Update[]];
  /** What gives the part. */
  readonly part: Node;
  readonly view: View;
  /** The site within it, if its one update does the same to a part of the part. */
  readonly inner: Site | undefined;
}

export class SiteFinder {
  /** No site starts with one of the `excluded` updates, or has a call of the function `self`. */
  constructor(
    private readonly views: Views,
    private readonly families: Families,
    private readonly excluded: ReadonlySet<unknown>,
    private readonly self: Variable | undefined,
  ) {}

  sitesIn(update: Update): Site[] {
    const [whole, ...rest] = update.operands;
    return entriesSetBy(update).flatMap(([key, value], index) => {
      const site = this.#siteAt([key], value, whole);
      const later = rest.slice(index * 2 + 2);
      return site && later.every((operand) => this.#avoids(operand, key)) ? [site] : [];
    });
  }

  #siteAt(keys: View["keys"], value: Node, whole: Node): Site | undefined {
    const [first, ...later] = this.#chainEndingIn(value);
    if (!first || this.excluded.has(first)) return undefined;
    const part = withoutDefault(subjectOf(first));
    const view = this.views.of(part);
    if (view?.keys.length !== keys.length || !this.views.descendsFrom(whole, view.whole))
      return undefined;
    if (!keys.every((key, depth) => isSameKey(key, view.keys[depth]))) return undefined;
    // By the time of a later update's operands, the part has changed.
    if (!later.flatMap(othersOf).every((operand) => this.#avoids(operand, keys[0])))
      return undefined;

    const [entry, another] = later.length === 0 ? entriesSetBy(first) : [];
    const inner =
      entry && !another ? this.#siteAt([...keys, entry[0]], entry[1], whole) : undefined;
    return { chain: [first, ...later], part, view, inner };
  }

  /** A function that descends a tree would keep a record for each node, which costs more than a copy. */
  #chainEndingIn(value: Node): Update[] {
    const chain: Update[] = [];
    let node = value.kind === "sequence" && !value.recursive ? value.result : value;
    for (; isUpdate(node); node = subjectOf(node)) {
      if (this.families.has(node) || factsOf(node)?.inPlace === this.self) return [];
      chain.push(node);
    }
    return chain.reverse();
  }

  /** Whether all that `operand` takes from the accumulator is under other keys than `key`. */
  #avoids(operand: Node, key: Node): boolean {
    const harmless = new Set<Node | undefined>();
    return !contains(operand, (node) => {
      const [from, at] = isFetch(node) ? node.operands : [];
      if (isOtherKey(key, at)) harmless.add(from);
      return this.views.isMember(node) && !harmless.has(node);
    });
  }
}

/** A site, and those within it. */
export function levelsOf(site: Site | undefined): Site[] {
  return site ? [site, ...levelsOf(site.inner)] : [];
}

/** The operands of an update, apart from the one that it changes. */
export function othersOf(update: Update): Node[] {
  return update.operands.filter((operand) => operand !== subjectOf(update));
}

/** The keys and values of an update that takes them in pairs, as `assoc` does. */
function entriesSetBy(update: Update): [Node, Node][] {
  const rest = update.operands.slice(1);
  if (!isLibraryUpdate(update) || factsOf(update)?.fold !== 2 || rest.length % 2 === 1) return [];
  return rest.flatMap((key, index): [Node, Node][] => {
    const value = rest[index + 1];
    return index % 2 === 0 && value ? [[key, value]] : [];
  });
}

/** `(fnil conj [])` gives a default. */
function withoutDefault(subject: Node): Node {
  return subject.kind === "logical" && subject.operator === "??" ? subject.left : subject;
}
