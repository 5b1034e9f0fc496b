// The thread of deep-stack.ts. It gives the program the standard streams that a main thread has.
import { createReadStream } from "node:fs";
import { Writable } from "node:stream";
import { isatty, ReadStream } from "node:tty";
import { workerData } from "node:worker_threads";
import { errorCode } from "../paths.js";
import { writeNow } from "../report.js";
import type { Program } from "./deep-stack.js";
import { runProgram } from "./program.js";

function output(fd: number): Writable {
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      try {
        writeNow(fd, chunk);
      } catch (error) {
        if (errorCode(error) === "EPIPE") process.exit();
        throw error;
      }
      done();
    },
  });
  return Object.assign(stream, { fd, isTTY: isatty(fd) });
}

function provide(name: "stdin" | "stdout" | "stderr", open: () => object): void {
  let stream: object | undefined;
  Object.defineProperty(process, name, { configurable: true, get: () => (stream ??= open()) });
}

provide("stdin", () => (isatty(0) ? new ReadStream(0) : createReadStream("", { fd: 0 })));
provide("stdout", () => output(1));
provide("stderr", () => output(2));

const { file, args, options }: Program = workerData;
await runProgram(file, args, options);
