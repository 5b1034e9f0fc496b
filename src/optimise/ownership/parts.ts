// Updates the collections within an accumulator in place too.
//
//   (recur (update groups k conj x))
//   →  groups = assocOwned(groups, k, conjOwned(parts.own(get(groups, k)), x))
//
// `parts` remembers the inner collections that the function has copied and stored nowhere but in the
// accumulator, and `parts.inner()` does the same for one of those. Fetching one to keep releases it,
// and whatever else might let one out makes it forget them all. A twin that updates parts is handed
// its caller's `parts`, so that the copies last.
import * as build from "../../ir/build.js";
import { factsOf } from "../../ir/effects.js";
import type { Node, Step } from "../../ir/nodes.js";
import { temporary, type Variable } from "../../ir/variables.js";
import { contains, visit } from "../../ir/walk.js";
import {
  chainEndingIn,
  type Families,
  type Family,
  isLibraryUpdate,
  makeInPlace,
  newParts,
  positionOfSubject,
  subjectOf,
  takesParts,
  type Update,
} from "./families.js";
import { findLeaks, type Leak } from "./leaks.js";
import { levelsOf, othersOf, type Site, SiteFinder } from "./sites.js";
import type { Use } from "./uses.js";
import { type Change, isOtherKey, Views } from "./views.js";

/** A function's body, and what is known of its accumulators. */
export interface Analysis {
  readonly body: Node;
  readonly families: Families;
  readonly uses: readonly Use[];
  /** The twin that is being made of it, if one is. */
  readonly twin: Variable | undefined;
}

export class Parts {
  readonly variable = temporary("parts");
  /**
   * Whether `parts` can go from one function to another. Where errors are caught it cannot, since
   * an error may carry a part.
   */
  readonly travels: boolean;
  /** The calls of twins that are handed `parts`. */
  readonly #sharers: ReadonlySet<Node>;
  #sites: readonly Site[] = [];
  #leaks = new Map<Node, Leak>();
  #isDeep = false;

  /** `isGiven` tells that the family is the one that the twin is called with. */
  static of(family: Family, analysis: Analysis, isGiven: boolean): Parts | undefined {
    const parts = new Parts(family, analysis, isGiven);
    // Each attempt that fails rules out some variables or sites, so this ends.
    const excluded = new Set<unknown>();
    for (let size = -1; size < excluded.size;) {
      ({ size } = excluded);
      for (const obstacle of parts.#attempt(excluded)) excluded.add(obstacle);
    }
    return parts.#sites.length > 0 || family.updates.some(takesParts) ? parts : undefined;
  }

  private constructor(
    private readonly family: Family,
    private readonly analysis: Analysis,
    private readonly isGiven: boolean,
  ) {
    this.travels = !contains(analysis.body, ({ kind }) => kind === "try");
    const shares = (update: Update) =>
      takesParts(update) || (isGiven && factsOf(update)?.inPlace === analysis.twin);
    this.#sharers = new Set(this.travels ? family.updates.filter(shares) : []);
  }

  /** Finds the sites and the leaks, and returns the variables and updates that stand in the way. */
  #attempt(excluded: ReadonlySet<unknown>): Iterable<unknown> {
    const { family } = this;
    const { body, families, twin } = this.analysis;
    const uses = this.analysis.uses.filter((use) => use.family === family);
    const lastUses = new Set(uses.flatMap(({ node, shared }) => (shared ? [] : node)));
    const views = new Views(body, family, families, excluded);
    const finder = new SiteFinder(views, families, excluded, twin);
    const sites = (this.#sites = family.updates.flatMap((update) => {
      const [first] = chainEndingIn(update);
      return first && lastUses.has(subjectOf(first)) ? finder.sitesIn(update) : [];
    }));
    if (sites.length === 0 && !family.updates.some(takesParts)) return [];

    const changes = new Map<Node, Change>([...this.#sharers].map((call) => [call, true]));
    for (const { chain, view } of sites.flatMap(levelsOf))
      for (const update of chain) changes.set(update, view.keys[0]);
    const stale = views.stale(changes);
    if (stale.size > 0) return stale;

    const isShared = this.isGiven || this.#sharers.size > 0;
    this.#isDeep = isShared || sites.some((site) => this.#goesDeeper(site));
    const around = { views, sites, isShared, isDeep: this.#isDeep, catches: !this.travels };
    this.#leaks = findLeaks(body, uses, around);
    for (const update of family.updates)
      if (!this.#sharers.has(update) && !isTransparent(update))
        this.#leaks.set(subjectOf(update), "forget");
    return sites.flatMap((site) => this.#obstacleAt(site, views) ?? []);
  }

  #goesDeeper(site: Site): boolean {
    return site.inner !== undefined || (this.#canFollow(site) && site.chain.some(takesParts));
  }

  /** Whether it is known what the updates of a part do with its own parts. */
  #canFollow({ chain }: Site): boolean {
    return chain.every((update) => isTransparent(update) || (this.travels && takesParts(update)));
  }

  /** A part is taken over before the update's other operands run, so they must not let it out. */
  #obstacleAt(site: Site, views: Views): Update | undefined {
    const found = new Set<Leak | undefined>();
    for (const operand of site.chain.flatMap(othersOf)) {
      visit(operand, (node) => {
        const leak = this.#leaks.get(node);
        const isElsewhere = isOtherKey(site.view.keys[0], views.of(node)?.keys[0]);
        if (leak !== "release" || !isElsewhere) found.add(leak);
      });
    }
    found.delete(undefined);
    const losesInner = found.delete("releaseInner") && this.#goesDeeper(site);
    if (found.size > 0) return site.chain[0];
    return losesInner ? levelsOf(site).at(-1)?.chain[0] : undefined;
  }

  /** The step that makes `parts`, for a function that is not handed it. */
  declaration({ span }: Node): Step {
    return { variable: this.variable, value: newParts(span) };
  }

  /** Rewrites the sites. */
  install(): void {
    for (const site of this.#sites.flatMap(levelsOf)) {
      const { chain, view } = site;
      const [first] = chain;
      const canFollow = this.#canFollow(site);
      const call = (depth: number, method: string, operand: Node) =>
        build.callMethod(this.#at(depth, first), method, [operand], first.span);
      const depth = view.keys.length - 1;
      const part = subjectOf(first);
      const released = canFollow || !this.#isDeep ? part : call(depth, "releaseInner", part);
      first.operands[positionOfSubject(first)] = call(depth, "own", released);
      for (const update of chain)
        makeInPlace(update, canFollow ? this.#at(depth + 1, update) : undefined);
    }
  }

  /** What to hand to the twin that `node` is about to call. */
  handedTo(node: Node): Node | undefined {
    return this.#sharers.has(node) ? this.#at(0, node) : undefined;
  }

  /** `value`, which stands for `node`, with the forgetting that it calls for. */
  guard(node: Node, value: Node): Node {
    const leak = this.#leaks.get(node);
    if (!leak) return value;
    const { span } = node;
    if (leak !== "forget") return build.callMethod(this.#at(0, node), leak, [value], span);
    const forget = build.effect(build.callMethod(this.#at(0, node), leak, [], span));
    if (node.kind === "reference" || node.kind === "lambda")
      return build.sequence([forget], value, span);
    const steps: Step[] = [];
    const held = build.save(value, steps);
    return build.sequence([...steps, forget], build.reference(held, span), span);
  }

  /** `parts`, `parts.inner()` and so on. */
  #at(depth: number, where: Node): Node {
    if (depth === 0) return build.reference(this.variable, where.span);
    return build.callMethod(this.#at(depth - 1, where), "inner", [], where.span);
  }
}

/** Whether an update leaves what it does not replace under the same keys, and shows it to nobody. */
function isTransparent(update: Update): boolean {
  const facts = factsOf(update);
  return isLibraryUpdate(update) && facts?.calls === undefined && !facts?.fresh;
}
