// The thread of deep-stack.ts. It gives the program the standard streams that a main thread has.
import { createReadStream } from "node:fs";
import type { Readable, Writable } from "node:stream";
import { isatty, ReadStream } from "node:tty";
import { workerData } from "node:worker_threads";
import { errorCode } from "../paths.js";
import { writeNow } from "../report.js";
import type { Program } from "./deep-stack.js";
import { runProgram } from "./program.js";

/** Left alone, a thread's output would wait until the program next yields. */
function writeDirectly(stream: Writable, fd: number): void {
  Object.assign(stream, { fd, isTTY: isatty(fd) });
  stream._write = (chunk: string | Uint8Array, encoding, done) => {
    try {
      writeNow(fd, typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
    } catch (error) {
      if (errorCode(error) === "EPIPE") process.exit();
      throw error;
    }
    done();
  };
}

writeDirectly(process.stdout, 1);
writeDirectly(process.stderr, 2);

let stdin: Readable | undefined;
Object.defineProperty(process, "stdin", {
  get: () => (stdin ??= isatty(0) ? new ReadStream(0) : createReadStream("", { fd: 0 })),
});

const { file, args, options }: Program = workerData;
await runProgram(file, args, options);
