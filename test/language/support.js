// Tables of examples: source, then the value that it prints as or the diagnostic that it gets.
import { printValue } from "../../dist/runtime/printing.js";
import { errorsOf, importLisp } from "../support/lisp.js";

async function outcomeOf(action) {
  try {
    return printValue(await action());
  } catch (error) {
    return `throws ${error.message}`;
  }
}

/**
 * One test for each `[form, printed]`, with the optimiser on and off. The forms follow `definitions`
 * in one module, may await, and run in order.
 */
export function examples(title, definitions, rows, options = {}) {
  describe(title, () => {
    const outcomes = [];
    beforeAll(async () => {
      const bodies = rows.map(([form]) => `(^:async fn [] [${form}\n])`).join("\n");
      for (const optimise of [true, false]) {
        const source = `${definitions}\n(def example-actions [${bodies}])`;
        const { exampleActions } = await importLisp(source, { ...options, optimise });
        const printed = [];
        for (const action of exampleActions) printed.push(await outcomeOf(action));
        outcomes.push(printed.map((text) => text.replace(/^\[(.*)\]$/s, "$1")));
      }
    });
    rows.forEach(([form, printed], index) => {
      test(form.replace(/\s+/g, " "), () => {
        expect(outcomes.map((all) => all[index])).toEqual([printed, printed]);
      });
    });
  });
}

/** One test for each `[source, part of the message]`. A `‸` in the source marks the error's place. */
export function mistakes(title, rows, options) {
  describe(title, () => {
    test.each(rows)("%s", (marked, message) => {
      const [error] = errorsOf(marked.replace("‸", ""), options);
      expect([error.message, ...(error.hints ?? [])].join("\n")).toContain(message);
      expect([error.line, error.column]).toEqual([1, marked.indexOf("‸") + 1]);
    });
  });
}
