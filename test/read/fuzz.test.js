// Damaged programs give forms or diagnostics, and never an exception. FUZZ_RUNS makes it longer.
import fc from "fast-check";
import { renderDiagnostic } from "../../dist/diagnostics/render.js";
import { Source } from "../../dist/diagnostics/source.js";
import { detectDialect } from "../../dist/read/detect.js";
import { readHeader } from "../../dist/read/header.js";
import { isIncomplete, readAll } from "../../dist/read/reader.js";
import { syntaxes } from "./support.js";

const PROGRAMS = [
  '(defn ^:async f [{:keys [a]} & r]\n  "Doc\\n" `(~a ~@r #(+ % 1/2) #{\\a 12N} #"a+"))\n(f #?(:osier 1))',
  '(defun f (x &key (y #\'car)) #| no |#\n  `(,x ,@y . #(1.5d0 #\\a |b c| #:g #xFF)))\n#+sbcl (f "a")',
  '#lang scheme\n(define (f . xs) #;(a)\n  (let ([v #u8(1 2)]) (list #t #\\x41 "a\\x41;" #e1.5 \'|s|)))',
];

const PIECES = [
  ..."()[]{}\"'`~@^,;#\\|.:%/ \n\r\0“’😀\ud800",
  ...'#( #{ #_ #; #| |# #? #?( #?@( #\\ #+ #- #: #! #" """ #1= #u8( #js #inst ##Inf 1e 0x #e #99r'.split(
    " ",
  ),
];

const edit = fc.record({ at: fc.nat(), remove: fc.nat(3), insert: fc.constantFrom("", ...PIECES) });

function applyEdit(text, { at, remove, insert }) {
  const offset = at % (text.length + 1);
  return text.slice(0, offset) + insert + text.slice(offset + remove);
}

const damaged = fc.oneof(
  fc
    .tuple(fc.constantFrom(...PROGRAMS), fc.array(edit))
    .map(([text, edits]) => edits.reduce(applyEdit, text)),
  fc.array(fc.constantFrom("a", "1", ...PIECES)).map((pieces) => pieces.join("")),
);

test.each(Object.keys(syntaxes))("the %s reader", (dialect) => {
  const survives = fc.property(damaged, fc.boolean(), (text, data) => {
    const source = new Source("fuzz.lisp", text);
    const { start } = readHeader(source);
    detectDialect(source, start);
    const { forms, diagnostics } = readAll(source, syntaxes[dialect], { data });
    return (
      forms.every(({ span }) => span.start < span.end && span.end <= text.length) &&
      diagnostics.every((found) => renderDiagnostic(found).startsWith("fuzz.lisp:")) &&
      (diagnostics.length > 0 || !isIncomplete(text, syntaxes[dialect]))
    );
  });
  fc.assert(survives, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});
