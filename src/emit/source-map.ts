// Collects the mappings of one module.
import { SourceMapGenerator } from "source-map";
import type { Source, Span } from "../diagnostics/source.js";
import type { SourceMap } from "../options.js";

export class MapBuilder {
  readonly #generator = new SourceMapGenerator({ skipValidation: true });
  #last = { line: 0, column: -1, start: -1 };
  #pending: { line: number; column: number; origin: Span } | undefined;

  constructor(private readonly source: Source) {}

  /** Of several nodes that start at one place, the innermost has the say. */
  readonly add = (line: number, column: number, origin: Span): void => {
    if (origin.source !== this.source) return;
    if (this.#pending?.line !== line || this.#pending.column !== column) this.#flush();
    this.#pending = { line, column, origin };
  };

  #flush(): void {
    if (!this.#pending) return;
    const { line, column, origin } = this.#pending;
    if (line === this.#last.line && origin.start === this.#last.start) return;
    this.#last = { line, column, start: origin.start };
    const position = this.source.position(origin.start);
    const original = { line: position.line, column: position.column - 1 };
    this.#generator.addMapping({ generated: { line, column }, original, source: "source" });
  }

  finish(): SourceMap {
    this.#flush();
    const { name, text } = this.source;
    const { mappings } = this.#generator.toJSON();
    return { version: 3, sources: [name], sourcesContent: [text], names: [], mappings };
  }
}
