// Gives each definition of a module a name of its own to be exported by.
import { freeSpelling, javascriptName } from "../ir/spelling.js";
import type { Definition } from "./definition.js";

export class ExportNames {
  readonly #taken = new Set(["default"]);

  /** A private definition gets one too, since a macro's expansion may use it from elsewhere. */
  claim(definition: Definition): void {
    const prefix = definition.isPrivate && !definition.module.preludeFile ? "private$" : "";
    const wanted = prefix + javascriptName(definition.name);
    definition.exportName = freeSpelling(wanted, (name) => this.#taken.has(name));
    this.#taken.add(definition.exportName);
  }

  /** Names a definition again, now that it has turned out to be private. */
  reclaim(definition: Definition): void {
    this.#taken.delete(definition.exportName);
    this.claim(definition);
  }
}
