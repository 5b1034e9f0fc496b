// The files that one compiled module becomes: its code, its map and its declarations.
import { basename } from "node:path";
import type { CompiledModule } from "../../modules/compilation.js";
import { escapePath } from "../../modules/specifiers.js";
import { relativeSpecifier } from "../paths.js";
import { shiftedDown, withDirective, withInlineMap, withSource } from "../source-maps.js";
import type { Unit } from "./linker.js";
import type { BuildOptions } from "./options.js";
import { BANNER, type Output } from "./output.js";

const INTERPRETER_LINE = "#!/usr/bin/env node\n";

export interface ModuleFiles {
  readonly code: Output;
  readonly companions: readonly Output[];
}

export function moduleFiles(
  { file: source, output: path }: Unit,
  module: CompiledModule,
  { sourceMap, isScript }: { sourceMap?: BuildOptions["sourceMap"]; isScript: boolean },
): ModuleFiles {
  const companions: Output[] = [];
  let contents = (isScript ? INTERPRETER_LINE : "") + BANNER + module.code;
  if (module.map) {
    const origin = escapePath(relativeSpecifier(source, path)).replace(/^\.\/(?!.*:)/, "");
    const map = {
      ...shiftedDown(withSource(module.map, origin), isScript ? 2 : 1),
      file: basename(path),
    };
    if (sourceMap === "inline") {
      contents = withInlineMap(contents, map);
    } else {
      // The comment ends at white space or a quote, so those are escaped too.
      const url = encodeURIComponent(`${basename(path)}.map`).replaceAll("'", "%27");
      contents = withDirective(contents, "sourceMappingURL", url);
      companions.push({ path: `${path}.map`, contents: JSON.stringify(map), source });
    }
  }
  if (module.declarations !== undefined) {
    const declarations = BANNER + module.declarations;
    companions.push({ path: path.replace(/\.js$/, ".d.ts"), contents: declarations, source });
  }
  return { code: { path, contents, source, isExecutable: isScript }, companions };
}
