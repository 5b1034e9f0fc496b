// Lists the commands, and hands the arguments to the right one.
import { Command } from "commander";
import { CompileError } from "../diagnostics/diagnostic.js";
import { isLispFile } from "../dialect-names.js";
import { version } from "../node/installation.js";
import { isFile } from "../node/paths.js";
import { report } from "../node/report.js";
import { endWhenOutputCloses } from "../node/run/supervise.js";
import { buildCommand } from "./build.js";
import { checkCommand } from "./check.js";
import { compileCommand } from "./compile.js";
import { docCommand } from "./doc.js";
import { evalCommand } from "./eval.js";
import { expandCommand } from "./expand.js";
import { initCommand } from "./init.js";
import { replCommand } from "./repl.js";
import { runCommand } from "./run.js";
import { testCommand } from "./test.js";

/** Each imports the compiler inside its action, so that the others do not wait for it. */
const COMMANDS = [
  runCommand,
  buildCommand,
  compileCommand,
  checkCommand,
  expandCommand,
  replCommand,
  evalCommand,
  testCommand,
  docCommand,
  initCommand,
];

export async function dispatch(argv: readonly string[]): Promise<void> {
  const program = new Command("osier")
    .description("A Lisp that compiles to readable, fast JavaScript modules.")
    .usage("[command] [options]\n       osier FILE [args...]")
    .version(version(), "-v, --version")
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)");
  for (const command of COMMANDS) program.addCommand(command().copyInheritedSettings(program));

  endWhenOutputCloses();
  try {
    await program.parseAsync(commandFirst(argv, program), { from: "user" });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    report(error.diagnostics);
    process.exitCode = 1;
  }
}

/** Spells out the short forms: `osier FILE`, `osier -e EXPR`, a bare `osier`, and options first. */
function commandFirst(argv: readonly string[], program: Command): readonly string[] {
  const isCommand = (name: string) =>
    name === "help" || program.commands.some((c) => c.name() === name);
  const options = program.commands.flatMap((command) => command.options);
  let index = 0;
  for (;;) {
    const word = argv[index];
    const option = options.find(({ long }) => word !== undefined && long === word.split("=")[0]);
    if (!option) break;
    index += option.required && option.long === word ? 2 : 1;
  }

  const word = argv[index];
  if (word === undefined) return ["repl", ...argv];
  if (word === "-e" || word === "--eval") return ["eval", ...argv.toSpliced(index, 1)];
  if (isCommand(word)) return [word, ...argv.toSpliced(index, 1)];
  return isLispFile(word) || isFile(word) ? ["run", ...argv] : argv;
}
