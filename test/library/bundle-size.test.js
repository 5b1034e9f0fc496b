import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { compileLisp } from "../support/lisp.js";

test("a module that uses the everyday functions bundles into 8 KB", async () => {
  const { code } = compileLisp(`
    (defn report [rows kind]
      (prn (->> rows
                (filter #(= (:kind %) kind))
                (map #(assoc % :seen true))
                (sort-by :rank)
                (take 3))))`);
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].contents.length).toBeLessThanOrEqual(8192);
});
