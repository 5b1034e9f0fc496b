// The optimiser lets an atom change its value in place. No mix of swaps and looks may show that.
import fc from "fast-check";
import { valueOf } from "../support/lisp.js";

const vectorPath = fc.constantFrom("[:v]", "[:m :v]", "[:m :k :v]", "[:n :v]");
const mapPath = fc.constantFrom("[:m]", "[:m :k]", "[:n]");

/** A template whose holes are filled from arbitraries. */
const form = (texts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: texts }, ...values));

const { step } = fc.letrec((tie) => ({
  swap: fc.oneof(
    form`(swap! a update-in ${vectorPath} conj x)`,
    form`(swap! a update :v conj x)`,
    form`(swap! a update-in ${mapPath} assoc :z x)`,
    form`(swap! a assoc :q x)`,
    form`(swap! a assoc :n (:m @a))`,
    form`(swap! a assoc-in ${vectorPath} shared)`,
    form`(swap! a assoc-in ${vectorPath} (get-in @a ${vectorPath}))`,
    form`(swap! a update ${fc.constantFrom(":m", ":v")} keep!)`,
    form`(swap! a update-in ${fc.oneof(vectorPath, mapPath)} keep!)`,
    form`(swap! a update :m (fn [m] ${tie("step")} m))`,
    form`(swap! a update-in ${vectorPath} (fn [v] ${tie("step")} (keep! v)))`,
  ),
  state: fc.oneof(form`@a`, tie("swap")),
  look: fc.oneof(
    form`(keep! ${tie("state")})`,
    form`(keep! (:m ${tie("state")}))`,
    form`(keep! (get-in ${tie("state")} ${vectorPath}))`,
    form`(keep! (vals ${tie("state")}))`,
  ),
  step: fc.oneof(tie("swap"), tie("swap"), tie("look")),
}));

const program = (steps) => `((fn []
  (let [a (atom {:v [] :m {:v [] :k {:v []}} :n {:v []}})
        shared [0]
        seen (array)
        keep! (fn [value] (.push seen value) value)]
    (doseq [x [1 2 3]] ${steps.join(" ")})
    [@a shared seen])))`;

test(
  "an atom gives the same values with and without the optimiser",
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(step, { minLength: 2, maxLength: 6 }).map(program),
        async (source) =>
          expect(await valueOf(source, "", { optimise: true })).toBe(
            await valueOf(source, "", { optimise: false }),
          ),
      ),
      { seed: 1, numRuns: 100 },
    ),
  60_000,
);
