// HTML, JSON, Base64 and UUIDs.
import { examples } from "./support.js";

examples("html", "", [
  [
    '(html [:p#a.b {:class [:c nil] :hidden true :title nil} "x" 0 nil [:br]])',
    `"<p id=\\"a\\" class=\\"b c\\" hidden>x0<br></p>"`,
  ],
  [
    '(html [:ul (for [n [1 2]] [:li n])] [:my-list (seq ["a" "b"])])',
    '"<ul><li>1</li><li>2</li></ul><my-list>ab</my-list>"',
  ],
  [
    `(html [:a {:title "\\"'><b" :style {:top 0}} "<b>&amp;"])`,
    `"<a title=\\"&quot;&#39;&gt;&lt;b\\" style=\\"top:0\\">&lt;b&gt;&amp;amp;</a>"`,
  ],
  [
    `(html ["p.a\\"b" (raw-html "<hr>")] [:script "</script>"])`,
    `"<p class=\\"a&quot;b\\"><hr></p><script>&lt;/script&gt;</script>"`,
  ],
  [
    '(html ["p onclick=f()"])',
    `throws html expects an element's name (give several strings as a seq), but got "p onclick=f()"`,
  ],
  [
    '(html [:p (map :name [{:name "Ann"}])])',
    `throws html expects an element's name (give several strings as a seq), but got "Ann"`,
  ],
  ['(html [:p {"a=1 b" 2}])', 'throws html expects the name of an attribute, but got "a=1 b"'],
  ['(html [:br "text"])', 'throws html expects nothing inside br, but got "text"'],
]);

examples("encodings", "", [
  [
    "(json-encode {:a #{1} :b '(nil) :c (js/Map. [[1 2]]) :d js/undefined})",
    `"{\\"a\\":[1],\\"b\\":[null],\\"c\\":{\\"1\\":2},\\"d\\":null}"`,
  ],
  [
    `(json-encode nil) (json-encode [1] :indent 1) (json-decode "{\\"a\\":[1]}")`,
    `"null" "[\\n 1\\n]" {:a [1]}`,
  ],
  ["(json-encode [##NaN])", "throws json-encode expects data that JSON can hold, but got ##NaN"],
  ["(json-decode nil)", "throws json-decode expects a string, but got nil"],
  ['(try (json-decode "{") (catch js/SyntaxError e (subs (ex-message e) 0 12)))', '"json-decode:"'],
  [
    '(base64-encode "é😀") (base64-decode "w6nwn5iA") (base64-encode (js/Uint8Array. [255]))',
    '"w6nwn5iA" "é😀" "/w=="',
  ],
  ['(vec (base64-decode "/w==" :bytes true))', "[255]"],
  [
    '(base64-decode "/w==")',
    'throws base64-decode expects encoded UTF-8, or else :bytes true, but got "/w=="',
  ],
  ['(base64-decode "?")', 'throws base64-decode expects Base64 text, but got "?"'],
  [
    '(uuid? (random-uuid)) (nth (random-uuid) 14) (= (random-uuid) (random-uuid)) (parse-uuid "a")',
    'true "4" false nil',
  ],
]);
