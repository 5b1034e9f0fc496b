// Nothing that a program holds as text can become code or a comment of the output.
import { compileLisp, importLisp } from "../support/lisp.js";

const TEXTS = [
  "*/ globalThis.escaped = true; /*",
  "line\u2028globalThis.escaped = true;\u2029",
  "</script><!-- <script>",
  "\n//# sourceMappingURL=data:x\n//# sourceURL=y",
  "`${globalThis.escaped = true}` \\",
];

const quoted = (text) => `"${text.replace(/[\\"]/g, "\\$&")}"`;

test.each(TEXTS)("%j stays text", async (text) => {
  const source = `(defn f ${quoted(text)} [] [${quoted(text)} {${quoted(text)} 1} '(${quoted(text)})])`;
  expect(compileLisp(source).code).not.toMatch(/<\/script|<!--|source(Mapping)?URL|[\u2028\u2029]/);
  const [string, object, list] = (await importLisp(source)).f();
  expect([string, Object.keys(object), [...list]]).toEqual([text, [text], [text]]);
  expect(globalThis.escaped).toBeUndefined();
});

test("any name becomes an identifier", async () => {
  const names = ["*/", "</script>", "a.b!", "1+", "→", "default", "__proto__", "await", "x'"];
  const definitions = names.map((name, index) => `(def ~(symbol ${quoted(name)}) ${index})`);
  const module = await importLisp(`(defmacro all [] \`(do ${definitions.join(" ")})) (all)`);
  expect(Object.values(module).sort()).toEqual(names.map((_, index) => index));
});

test("a regular expression cannot end a script either", async () => {
  const source = '(def pattern #"</script><!--sourceMappingURL")';
  expect(compileLisp(source).code).not.toMatch(/<\/script|<!--|sourceMappingURL/);
  expect((await importLisp(source)).pattern.test("</script><!--sourceMappingURL")).toBe(true);
});
