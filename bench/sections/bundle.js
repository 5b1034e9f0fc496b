// The size of a small module with all that it needs, bundled and minified by esbuild.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { folderWith } from "../harness/folders.js";
import { peerJob } from "../harness/peers.js";
import { node, osier } from "../harness/processes.js";
import { atMost, heading, kilobytes, row } from "../harness/report.js";

const SOURCE = `(defn cheapest [items kind]
  (->> items
       (filter (fn [item] (= (:kind item) kind)))
       (map (fn [item] (assoc item :total (* (:price item) (:quantity item)))))
       (sort-by :total)
       (take 3)))

(prn (cheapest [{:kind "tea" :price 3 :quantity 2} {:kind "jam" :price 4 :quantity 1}] "tea"))
`;

export async function bundle({ withPeers }) {
  const cwd = folderWith({ "main.lisp": SOURCE });
  osier(["build", "main.lisp", "-o", "out", "--runtime", "copy"], { cwd });
  const entries = { osier: join(cwd, "out/main.js") };
  for (const peer of withPeers ? ["squint", "cherry"] : []) {
    const job = peerJob(peer, SOURCE);
    node(job.args, { cwd: job.cwd });
    entries[peer] = job.output;
  }

  heading("A bundle with filter, map, assoc, sort-by, take, = and prn", [
    "",
    "minified",
    "gzipped",
  ]);
  const sizes = {};
  for (const [tool, entry] of Object.entries(entries)) {
    const code = await minified(entry);
    sizes[tool] = Buffer.byteLength(code) / 1024;
    row(tool, kilobytes(sizes[tool]), kilobytes(gzipSync(code).length / 1024));
  }
  console.log();
  return [atMost("Bundle size", sizes.osier, 8, kilobytes)];
}

/** The bundle's text, once it has been seen to work. */
async function minified(entry) {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles } = await build({ entryPoints: [entry], ...options });
  const code = outputFiles[0].text;
  const { stdout } = node(["bundle.mjs"], { cwd: folderWith({ "bundle.mjs": code }) });
  if (!/total"? 6/.test(stdout)) throw new Error(`the bundle of ${entry} printed ${stdout}`);
  return code;
}
