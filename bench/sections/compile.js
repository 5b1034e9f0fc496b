// The time and memory that a whole process takes to compile one large file.
import { definitions } from "../harness/corpus.js";
import { folderWith, OSIER } from "../harness/folders.js";
import { peerJob } from "../harness/peers.js";
import { alternate, nodeWithMemory } from "../harness/processes.js";
import { atMost, heading, megabytes, milliseconds, row } from "../harness/report.js";

export function compile({ rounds, withPeers }) {
  const source = corpus(20_000);
  const contenders = { osier: withOsier(source) };
  if (withPeers) {
    const { args, cwd } = peerJob("squint", source);
    contenders.squint = () => nodeWithMemory(args, { cwd });
  }
  const title = "Compiling 20,000 lines; only Osier writes a source map";
  const { osier, squint } = table(title, contenders, rounds);
  return [
    ...(squint ? [atMost("Compile time against Squint", osier.time / squint.time, 0.5)] : []),
    atMost("Compile memory", osier.memory, 400, megabytes),
  ];
}

export function scaling({ rounds }) {
  const contenders = {
    "10,000 lines": withOsier(corpus(10_000)),
    "100,000 lines": withOsier(corpus(100_000)),
  };
  const [small, large] = Object.values(table("Compiling ten times as much", contenders, rounds));
  return [atMost("Compile time of 100,000 lines against 10,000", large.time / small.time, 11)];
}

function corpus(lines) {
  return `(ns corpus)\n${definitions(lines)}`;
}

function withOsier(source) {
  const cwd = folderWith({ "corpus.lisp": source });
  const command = [OSIER, "build", "corpus.lisp", "--no-cache", "--runtime", "package"];
  return () => nodeWithMemory([...command, "-o", folderWith()], { cwd });
}

function table(title, contenders, rounds) {
  heading(title, ["", "time", "memory"]);
  const best = alternate(contenders, rounds);
  for (const [name, { time, memory }] of Object.entries(best)) {
    row(name, milliseconds(time), megabytes(memory));
  }
  console.log();
  return best;
}
