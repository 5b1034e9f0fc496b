// The files of a new project.
import type { DialectName } from "../dialect-names.js";
import { PACKAGE_ROOT } from "../node/installation.js";
import type { LanguageFlags } from "./command.js";

const PROGRAMS: Record<DialectName, Record<string, string>> = {
  osier: {
    "src/main.lisp": `(ns main
  (:require ["./greeting.lisp" :refer [greeting]]))

(println (greeting (or (first *command-line-args*) "world")))
`,
    "src/greeting.lisp": `(ns greeting)

(defn greeting
  "A greeting for \`who\`."
  ^string [^string who]
  (str "Hello, " who "!"))
`,
  },
  classic: {
    "src/main.cl": `(defun greeting (who)
  "A greeting for WHO."
  (format nil "Hello, ~a!" who))

(format t "~a~%" (greeting "world"))
`,
  },
  scheme: {
    "src/main.scm": `(define (greeting who)
  (string-append "Hello, " who "!"))

(display (greeting "world"))
(newline)
`,
  },
  mal: {
    "src/main.mal": `(def! greeting (fn* (who) (str "Hello, " who "!")))

(println (greeting "world"))
`,
  },
};

export function starterProject(
  folderName: string,
  { dialect = "osier", tailCalls }: LanguageFlags,
) {
  const settings = { src: "src", outDir: "dist", tailCalls };
  const manifest = {
    name: packageNameFor(folderName),
    version: "0.1.0",
    private: true,
    type: "module",
    scripts: {
      build: "osier build",
      watch: "osier build --watch",
      check: "osier check",
      start: "osier build && node --enable-source-maps dist/main.js",
    },
    osier: settings,
    dependencies: { osier: thisCopy() },
  };
  const files = {
    "package.json": `${JSON.stringify(manifest, null, 2)}\n`,
    ".gitignore": "node_modules\ndist\n",
    ...PROGRAMS[dialect],
  };
  return { files, settings };
}

function packageNameFor(folderName: string): string {
  const words = folderName
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  const name = words?.join("-") ?? "osier";
  return name === "osier" ? "osier-app" : name;
}

/** The package is not in the npm registry, so a project depends on the copy that made it. */
function thisCopy(): string {
  return `file:${PACKAGE_ROOT.replaceAll("\\", "/").replace(/\/$/, "")}`;
}
