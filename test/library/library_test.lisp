;; The library's tests, gathered so that `osier test` runs them in one process.

(ns library-test
  (:require ["./topics/functions.lisp"]
            ["./topics/maps.lisp"]
            ["./topics/namespaces.lisp"]
            ["./topics/slices.lisp"]
            ["./topics/sorting.lisp"]
            ["./topics/streams.lisp"]
            ["./topics/string.lisp"]
            ["./topics/text.lisp"]
            ["./topics/transforms.lisp"]
            ["./topics/values.lisp"]))
