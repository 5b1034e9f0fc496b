// The speed of compiled programs against their hand-written twins, each in a process of its own.
import { readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { BASIC_PROGRAMS } from "../harness/corpus.js";
import { BENCH, folderWith } from "../harness/folders.js";
import { peerJob } from "../harness/peers.js";
import { alternate, node, osier } from "../harness/processes.js";
import { atMost, heading, milliseconds, row, times } from "../harness/report.js";

/** A run this long is not repeated, since noise cannot change what it says. */
const TOO_SLOW_TO_REPEAT = 1000;

export function programs({ names, rounds, withPeers }) {
  const files = filesOf("programs", names);
  const tools = withPeers ? ["osier", "squint", "cherry"] : ["osier"];
  const isBasic = (file) => BASIC_PROGRAMS.includes(parse(file).name);
  const mixed = files.filter((file) => !isBasic(file));
  return [
    ...table("Basic programs", files.filter(isBasic), { tools, rounds, mean: 1.25, worst: 2 }),
    ...table("Everyday programs", mixed, { tools, rounds, mean: 1.5, worst: 3 }),
  ];
}

export function dialects({ names, rounds }) {
  const files = filesOf("dialects", names);
  return table("Dialects", files, { tools: ["osier"], rounds, mean: 1.6, worst: 2.5 });
}

function filesOf(folder, names) {
  const all = readdirSync(join(BENCH, folder)).filter((file) => !file.endsWith(".mjs"));
  const named = names.map((name) => {
    const file = all.find((one) => parse(one).name === name);
    if (!file) throw new Error(`no program \`${name}\` in bench/${folder}`);
    return file;
  });
  return (names.length > 0 ? named : all).map((file) => join(BENCH, folder, file));
}

function table(title, files, { tools, rounds, mean, worst }) {
  if (files.length === 0) return [];
  heading(title, ["program", "twin", ...tools]);
  const columns = tools.map(() => []);
  for (const file of files) {
    const { twin, outcomes } = race(file, tools, rounds);
    outcomes.forEach((outcome, index) => columns[index].push(outcome));
    row(parse(file).name, milliseconds(twin), ...outcomes.map(show));
  }
  const ratios = columns.map((outcomes) => outcomes.filter(Number.isFinite));
  const summarise = (figure) => ratios.map((own) => (own.length > 0 ? times(figure(own)) : "-"));
  row("geometric mean", "", ...summarise(geometricMean));
  row("worst", "", ...summarise(greatest));
  row("ran correctly", "", ...ratios.map((own) => `${own.length}/${files.length}`));
  console.log();
  // A program that fails leaves no figure, and so misses both targets.
  const ours = columns[0].map(Number);
  return [
    atMost(`${title}, geometric mean`, geometricMean(ours), mean),
    atMost(`${title}, worst`, greatest(ours), worst),
  ];
}

/** The twin's time, and for each tool a ratio to it, or "fails" or "wrong". */
function race(file, tools, rounds) {
  const { dir, name } = parse(file);
  const contenders = { twin: () => timeModule(join(dir, `${name}.mjs`)) };
  for (const tool of tools) contenders[tool] = contender(tool, file);
  const best = alternate(contenders, rounds);
  const outcomes = tools.map((tool) => {
    const { time, value, error } = best[tool];
    if (error && tool === "osier") console.error(error.message);
    if (error) return "fails";
    return value === best.twin.value ? time / best.twin.time : "wrong";
  });
  return { twin: best.twin.time, outcomes };
}

function contender(tool, file) {
  let compiled;
  let last;
  return () => {
    if (last?.time > TOO_SLOW_TO_REPEAT) return last;
    try {
      compiled ??= tool === "osier" ? compileWithOsier(file) : compileWithPeer(tool, file);
      last = timeModule(compiled);
    } catch (error) {
      last = { time: Infinity, error };
    }
    return last;
  };
}

function compileWithOsier(file) {
  const folder = folderWith();
  osier(["build", file, "-o", folder, "--runtime", "copy"]);
  return join(folder, `${parse(file).name}.js`);
}

function compileWithPeer(peer, file) {
  const { args, cwd, output } = peerJob(peer, readFileSync(file, "utf8"));
  node(args, { cwd });
  return output;
}

function timeModule(file) {
  return JSON.parse(node([join(BENCH, "harness/time-module.js"), file]).stdout);
}

const show = (outcome) => (typeof outcome === "number" ? times(outcome) : outcome);
const greatest = (ratios) => Math.max(...ratios);
const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
