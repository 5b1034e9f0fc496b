// Attaches source maps to code.
import type { SourceMap } from "../options.js";

/** The map of a module, naming its one source as the reader of the map will need it. */
export function withSource(map: SourceMap, source: string): SourceMap {
  return { ...map, sources: [source] };
}

/** The map of the same code with `lines` more lines above it. */
export function shiftedDown(map: SourceMap, lines: number): SourceMap {
  return { ...map, mappings: ";".repeat(lines) + map.mappings };
}

/** Adds one of the comments that end a file, such as the URL of its map. */
export function withDirective(code: string, name: "sourceMappingURL" | "sourceURL", url: string) {
  return `${code}${code === "" || code.endsWith("\n") ? "" : "\n"}//# ${name}=${url}\n`;
}

export function withInlineMap(code: string, map: SourceMap): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return withDirective(code, "sourceMappingURL", `data:application/json;base64,${data}`);
}
