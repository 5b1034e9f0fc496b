// Bytes to text. What cannot be read with certainty is refused, and never guessed at.
import { CompileError, diagnose, type Problem } from "../diagnostics/diagnostic.js";
import * as messages from "../diagnostics/messages/reading.js";
import { Source } from "../diagnostics/source.js";
import { MOST_BYTES, MOST_MEGABYTES } from "./limits.js";

const SAMPLE_BYTES = 4096;

function refusal(problem: Problem, name: string, text = "", at = 0): CompileError {
  const span = { source: new Source(name, text), start: at, end: Math.min(at + 1, text.length) };
  return new CompileError([diagnose(problem, span)]);
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function isUtf32(bytes: Uint8Array): boolean {
  const [a, b, c, d] = bytes;
  return (
    (c === 0 && d === 0 && (b === 0 || b === 0xfe) && a !== 0) || (a === 0 && b === 0 && d !== 0)
  );
}

function encodingOf(bytes: Uint8Array): "UTF-8" | "UTF-16LE" | "UTF-16BE" {
  if (startsWith(bytes, 0xff, 0xfe)) return "UTF-16LE";
  if (startsWith(bytes, 0xfe, 0xff)) return "UTF-16BE";
  // Without a mark, UTF-16 shows in the zero halves of its brackets, spaces and newlines.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number) =>
    sample.reduce((count, byte, index) => count + Number(byte === 0 && index % 2 === parity), 0);
  if (!sample.includes(0)) return "UTF-8";
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) < Math.max(2, sample.length / 16)) return "UTF-8";
  return odd > even ? "UTF-16LE" : "UTF-16BE";
}

/** The first replacement character in `text` that `bytes` do not spell out, and the byte behind it. */
function findBadByte(bytes: Uint8Array, text: string): { at: number; byte: number } {
  const encoder = new TextEncoder();
  let offset = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
  let done = 0;
  for (const { index } of text.matchAll(/\ufffd/g)) {
    offset += encoder.encode(text.slice(done, index)).length;
    done = index;
    if (!startsWith(bytes.subarray(offset), 0xef, 0xbf, 0xbd)) break;
  }
  return { at: done, byte: bytes[offset] ?? 0 };
}

/** The text of a source file, without any byte-order mark. */
export function decodeSource(bytes: Uint8Array, name: string): string {
  if (bytes.length > MOST_BYTES) throw refusal(messages.sizeLimit(MOST_MEGABYTES), name);
  if (bytes.length >= 4 && isUtf32(bytes)) {
    throw refusal(messages.badEncoding("is in UTF-32, or is not text"), name);
  }
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    if (encoding !== "UTF-8") {
      const problem = messages.badEncoding(`begins as ${encoding} but is cut short or damaged`);
      throw refusal(problem, name, text, Math.max(text.indexOf("\ufffd"), 0));
    }
    const { at, byte } = findBadByte(bytes, text);
    const description =
      `is not valid UTF-8: byte 0x${byte.toString(16).toUpperCase()} suggests ` +
      "an older encoding, such as Latin-1 or Windows-1252";
    throw refusal(messages.badEncoding(description), name, text, at);
  }
}
