// `osier run` with options. Without any, main.ts starts the program itself.
import { InvalidArgumentError, type Command } from "commander";
import { languageCommand, type LanguageFlags } from "./command.js";

interface Flags extends LanguageFlags {
  readonly stackSize?: number;
  readonly cache: boolean;
}

const LARGEST_STACK = 4000;

export function runCommand(): Command {
  return languageCommand("run", "run a program")
    .argument("<file>", "a Lisp file")
    .argument("[args...]", "the program's own arguments")
    .option("--stack-size <MB>", "the size of the stack, for deep recursion", parseMegabytes)
    .option("--no-cache", "neither read nor write the disk cache")
    .passThroughOptions()
    .action(async (file: string, args: string[], { stackSize, ...options }: Flags) => {
      if (stackSize === undefined) {
        const { runProgram } = await import("../node/run/program.js");
        await runProgram(file, args, options);
      } else {
        const { runWithStack } = await import("../node/run/deep-stack.js");
        process.exitCode = await runWithStack({ file, args, options }, stackSize);
      }
    });
}

function parseMegabytes(text: string): number {
  const size = Number(text);
  if (size >= 1 && size <= LARGEST_STACK) return size;
  throw new InvalidArgumentError(`Expected megabytes, from 1 to ${LARGEST_STACK}.`);
}
