// A library written in Lisp, and programs that use it.

export const LIBRARY = {
  "package.json": {
    name: "tally",
    version: "1.0.0",
    type: "module",
    files: ["src", "dist"],
    osier: { src: "src", outDir: "dist" },
    exports: { ".": { osier: "./src/index.lisp", default: "./dist/index.js" } },
  },
  "src/state.lisp": "(def hits 0) (defn hit! [] (set! hits (inc hits)))",
  "src/index.lisp": `(ns index (:require ["./state.lisp" :refer [hits hit!]]))
                     (defn total-hits [] hits)
                     (defmacro counted [form] \`(do (hit!) ~form))`,
};

/** Each prints its total. The macro reaches a module that the library does not export. */
export const USERS = {
  "main.lisp": `(ns main (:require ["tally" :refer [counted total-hits]]))
                (counted 1) (counted 2) (println (total-hits))`,
  "main.mjs": `import { totalHits } from "tally"; console.log(totalHits());`,
};
