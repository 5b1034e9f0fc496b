// The `osier` command. A plain `osier run FILE` starts without loading the rest of it.
import { isLispFile } from "../dialect-names.js";

export async function main(argv: readonly string[]): Promise<void> {
  const isRun = argv[0] === "run";
  const [file, ...args] = isRun ? argv.slice(1) : argv;
  if (file !== undefined && !file.startsWith("-") && (isRun || isLispFile(file))) {
    const { runProgram } = await import("../node/run/program.js");
    await runProgram(file, args);
  } else {
    const { dispatch } = await import("./dispatch.js");
    await dispatch(argv);
  }
}
