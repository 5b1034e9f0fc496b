// Each dialect's syntax: the text, then the forms. Symbols are shown with a leading quote.
import { symbol } from "../../dist/runtime/symbols.js";
import { formsOf, shown } from "./support.js";

const raw = String.raw;

const examples = {
  osier: [
    ["", ""],
    ["nil true false nil? a/b / x# a'", "null true false 'nil? 'a/b '/ 'x# 'a'"],
    ["1 -2.5 +3 1e3 .5 1. 1.5M -0", "1 -2.5 3 1000 0.5 1 1.5 -0"],
    ["0xff -0x10 017 2r101 36rZ 1/4 12N 0xffN", "255 -16 15 5 35 0.25 12n 255n"],
    ["##NaN ##Inf ##-Inf - -> -a .x .-x ..", "NaN Infinity -Infinity '- '-> '-a '.x '.-x '.."],
    [":a ::b :a/b :1", ":a :b :a/b :1"],
    [raw`"a\n\"\\\u00e9\101"`, raw`"a\n\"\\éA"`],
    [raw`"""a "b" \n""" """"c"""" ""`, raw`"a \"b\" \\n" "\"c\"" ""`],
    [
      raw`(\a \newline \( \) \\ \u0041 \o101 \😀 \,)`,
      raw`("a" "\n" "(" ")" "\\" "A" "A" "😀" ",")`,
    ],
    [raw`#"\d+" #"(?i)a" #"(?u)\"\p{L}"`, raw`/\d+/ /a/i /"\p{L}/u`],
    ["() (a [1, 2] {:a 1} #{2})", "() ('a [1 2] {:a 1} #{2})"],
    ["'a @b", "('quote 'a) ('deref 'b)"],
    ["`(~a ~@b)", "('quasiquote (('unquote 'a) ('unquote-splicing 'b)))"],
    ["#(f % %3 %&) %", "('fn* ['%1 '%2 '%3 '& '%&] ('f '%1 '%3 '%&)) '%"],
    ["#()", "('fn* [] ())"],
    ["(a #_b #_#_c d e #_f) '#_a b ; gone", "('a 'e) ('quote 'b)"],
    ["#?(:clj #java 1x :cljs 2 :default 3) #?(:clj 1)", "2"],
    ["[0 #?@(:osier [1 2]) #?@(:default (3)) #?@(:clj [4])]", "[0 1 2 3]"],
    ["#js [1] #js{:a 1}", "[1] {:a 1}"],
    ['#inst "2024-01-31T10:00"', `('js/Date. "2024-01-31T10:00Z")`],
    ['^:a x ^T [y] ^"t[]" (z)', `^{:a true}'x ^{:tag 'T}['y] ^{:tag "t[]"}('z)`],
    ["^{:a 1} ^{:a 2 :b 3} x x", "^{:a 1 :b 3}'x 'x"],
  ],
  classic: [
    ["(Defun FOO () NIL T)", "('defun 'foo null null true)"],
    [raw`|FOO| |foo| a|b c|d \a |NIL| || ÉTÉ`, "'foo 'FOO 'aB Cd 'A null ' 'été"],
    [":Key :|k| keyword:k cl:car sb-ext::EXIT", "keyword:key keyword:K keyword:k 'car 'exit"],
    [
      "(Date. js/Math.PI .toFixed .-innerHTML End.)",
      "('Date. 'js/Math.PI '.toFixed '.-innerHTML 'end.)",
    ],
    ["1+ 1- +25 10. .5 1.5d0 1E3 6/4 -0 2ND", "'1+ '1- 25 10 0.5 1.5 1000 1.5 0 '2nd"],
    ["9007199254740991 9007199254740993", "9007199254740991 9007199254740993n"],
    ["#xFF #b-101 #o17 #36rZ", "255 -5 15 35"],
    ["(a . b) (a b . (c)) (a .b)", "('a . 'b) ('a 'b 'c) ('a '.b)"],
    [raw`(#\a #\A #\Space #\( #\) #\;)`, "(char:97 char:65 char:32 char:40 char:41 char:59)"],
    [raw`"a\nb\"c"`, raw`"anb\"c"`],
    ["#'f #(1 a) #| a #| b |# c |#", "('function 'f) [1 'a]"],
    ["`(,a ,@b . ,c)", "('quasiquote (('unquote 'a) ('unquote-splicing 'b) 'unquote 'c))"],
    ["#+sbcl #.(x) #-sbcl 1 #+(or ccl osier) 2 #+(or) 3 #+nil 4 #+(not :abcl) 5", "1 2 5"],
  ],
  scheme: [
    ["#t #f #true #FALSE () nil Ab", "true false true false null 'nil 'Ab"],
    ["+ - ... 1+ ->x x' +inf.0 -inf.0 +nan.0", "'+ '- '... '1+ '->x 'x' Infinity -Infinity NaN"],
    ["#xff #e1e25 #i1/2 #x#e10 #d10 -0.0", "255 10000000000000000000000000n 0.5 16 10 -0"],
    [raw`#\x41 #\x #\alarm #\null #\λ`, "char:65 char:120 char:7 char:0 char:955"],
    ['"a\\x41;\\  \n   b\\a"', raw`"aAb\u0007"`],
    [raw`|a b| |\x41;|`, "'a b 'A"],
    ["(let ([a 1]) #;(b) a)", "('let (('a 1)) 'a)"],
    ["#(1 (a . b)) #u8(0 255)", "[1 ('a . 'b)] bytes[0 255]"],
    ["#!fold-case Ab js/Date #!no-fold-case Ab", "'ab 'js/Date 'Ab"],
  ],
  mal: [
    ["(1, -2 -a a: :k nil ())", "(1 -2 '-a 'a: keyword:k null ())"],
    ["{:a 1 :a 2} [#a]", "{keyword:a 2} ['#a]"],
    ["~@a @b ^2 [c]", "('splice-unquote 'a) ('deref 'b) ('with-meta ['c] 2)"],
  ],
};

describe.each(Object.keys(examples))("%s", (dialect) => {
  test.each(examples[dialect])("%s", (text, expected) => {
    expect(shown(text, dialect)).toBe(expected);
  });

  const clean = '(café "one\ntwo") ; note\n(名前 1)\n';
  test.each([
    ["a byte-order mark", `\ufeff${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["no final newline", clean.trimEnd()],
    ["tabs and form feeds", clean.replaceAll(" ", "\t\f")],
    ["non-breaking and zero-width spaces", clean.replaceAll(" ", "\u00a0\u200b")],
    ["decomposed accents", clean.normalize("NFD")],
    ["a final Ctrl-Z", `${clean}\x1a`],
  ])("a file with %s reads as the clean one", (_, text) => {
    expect(shown(text, dialect)).toBe(`('café "one\\ntwo") ('名前 1)`);
  });
});

test("an uninterned symbol is unlike any other", () => {
  const [first, second] = formsOf("#:G #:G", "classic");
  expect(first.name).toBe("g");
  expect(new Set([first, second, symbol("g")]).size).toBe(3);
});

test("a list of 100,000 items is not deep", () => {
  const [list] = formsOf(`(${"a ".repeat(100_000)})`);
  expect([...list]).toHaveLength(100_000);
});
