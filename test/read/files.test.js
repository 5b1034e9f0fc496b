// From bytes to a dialect: encodings, the header, and detection.
import { Source } from "../../dist/diagnostics/source.js";
import { decodeSource } from "../../dist/read/decode.js";
import { detectDialect, dialectOfExtension } from "../../dist/read/detect.js";
import { readHeader } from "../../dist/read/header.js";

describe("decodeSource", () => {
  const text = '(println "é 日本 😀 \ufffd")\n';
  const utf16 = (content) => Buffer.from(content, "utf16le");

  function refusalOf(bytes) {
    try {
      return decodeSource(bytes, "a.lisp");
    } catch (error) {
      return error.diagnostics[0];
    }
  }

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ])("reads %s", (_, bytes) => {
    expect(decodeSource(bytes, "a.lisp")).toBe(text);
  });

  test.each(["", '"a\0b"', '(println "a\0b")'])("reads %j as UTF-8", (content) => {
    expect(decodeSource(Buffer.from(content), "a.lisp")).toBe(content);
  });

  test("refuses Latin-1 at its first byte", () => {
    const bytes = Buffer.concat([Buffer.from(text), Buffer.from("(café)", "latin1")]);
    expect(refusalOf(bytes)).toMatchObject({
      code: "bad-encoding",
      line: 2,
      column: 5,
      message: expect.stringMatching(/not valid UTF-8.*0xE9.*Latin-1/),
    });
  });

  test("names UTF-32 and damaged UTF-16", () => {
    expect(refusalOf(Buffer.from([0xff, 0xfe, 0, 0, 40, 0, 0, 0])).message).toContain("UTF-32");
    expect(refusalOf(utf16("\ufeff(a)").subarray(0, 7)).message).toContain("UTF-16LE");
  });

  test("refuses more than 64 MB", () => {
    expect(refusalOf(new Uint8Array(64 * 2 ** 20 + 1)).code).toBe("size-limit");
  });
});

describe("readHeader", () => {
  test.each([
    ["(a)", undefined, undefined, "(a)"],
    ["#!/usr/bin/env osier\n(a)", undefined, undefined, "\n(a)"],
    ["#!fold-case (a)", undefined, undefined, "#!fold-case (a)"],
    ["#lang mal", "mal", undefined, ""],
    ["\ufeff#!/bin/osier\r\n#lang scheme tail-calls=known\r\n(a)", "scheme", "known", "\r\n(a)"],
    ["#lang\u00a0osier\ttail-calls=all ; why", "osier", "all", "; why"],
  ])("%j", (text, dialect, tailCalls, rest) => {
    const { start, ...header } = readHeader(new Source("a", text));
    expect(header).toEqual({ dialect, tailCalls, diagnostics: [] });
    expect(text.slice(start)).toBe(rest);
  });

  test.each([
    ["#lang schem", "unknown-dialect", 7, ["did you mean `scheme`?"]],
    ["#lang racket", "unknown-dialect", 7, ["did you mean `scheme`?"]],
    ["#lang", "unknown-dialect", 1, []],
    ["#lang mal tail-call=all", "unknown-lang-option", 11, ["did you mean `tail-calls=all`?"]],
  ])("%j is an error", (text, code, column, hints) => {
    expect(readHeader(new Source("a", text)).diagnostics).toMatchObject([{ code, column, hints }]);
  });
});

test.each([
  ["a.SCM", "scheme"],
  ["a.sld", "scheme"],
  ["a.Mal", "mal"],
  ["a.cl", "classic"],
  ["a.cl/b.lisp", undefined],
])("the dialect of %s is %s", (name, dialect) => {
  expect(dialectOfExtension(name)).toBe(dialect);
});

test.each([
  ["(println 1)\n(defn f [])", "osier"],
  ["(defmacro m [x] x)", "osier"],
  ['(defmacro m "Doc." ([x] x))', "osier"],
  ["(let [display 1] (display 2))", "osier"],
  ["(println (map (fn [car] (display car)) xs))", "osier"],
  ["(defmacro m (x) x)", "classic"],
  ["(DEFINE (F X) X)", "classic"],
  ["(Defun f (x) x)", "classic"],
  ['(format t "a")', "classic"],
  ["(let ((x 1)) (princ x))", "classic"],
  ["(print (car '(1 2)))", "classic"],
  ["(define (f x) x)", "scheme"],
  ["(import (only (scheme base) car))", "scheme"],
  ["(let ((x 1)) (display x))", "scheme"],
  ['; (defun\n#| (defn |# "(def " #\\( \'(ns a) #;(def a) (define a 1)', "scheme"],
  ["(def! a 1)", "mal"],
  ["(let* (a 1) a)", "mal"],
  ['(println (format "%d" 1) \'(define a))', undefined],
  ["(let loop ((i 0)) (write i))", "scheme"],
  ["(for-each (lambda (x) (write x)) '(#t))", "scheme"],
  ["(print (if (null '()) 'a 'b))", "classic"],
  ["", undefined],
])("%j is %s", (text, dialect) => {
  expect(detectDialect(new Source("a", text), 0)).toBe(dialect);
});
