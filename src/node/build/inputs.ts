// The files that one build copies, each read once.
import { hash } from "../cache/evidence.js";
import { missingSourceError } from "../file-errors.js";
import { readBytes } from "../host.js";
import { scanJavaScript, type Scan } from "../scan.js";

/** Watching rebuilds often, and the runtime is long to parse. */
const scans = new Map<string, { readonly version: string; readonly scan: Scan }>();

export class Inputs {
  readonly #bytes = new Map<string, Buffer>();

  /** `note` hears of every file that the build looks for. */
  constructor(readonly note: (file: string) => void) {}

  bytes(file: string): Buffer {
    this.note(file);
    const bytes = this.#bytes.get(file) ?? readBytes(file);
    if (!bytes) throw missingSourceError(file);
    this.#bytes.set(file, bytes);
    return bytes;
  }

  scan(file: string): Scan {
    const version = hash(this.bytes(file));
    const known = scans.get(file);
    if (known?.version === version) return known.scan;
    const scan = scanJavaScript(this.bytes(file).toString());
    scans.set(file, { version, scan });
    return scan;
  }
}
