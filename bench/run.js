// `npm run bench`: runs the sections that are named, or all, and fails if a target is missed.
import { parseArgs } from "node:util";
import { bundle } from "./sections/bundle.js";
import { compile, scaling } from "./sections/compile.js";
import { dialects, programs } from "./sections/programs.js";
import { rebuild } from "./sections/rebuild.js";
import { startup } from "./sections/startup.js";

const SECTIONS = { programs, dialects, compile, scaling, startup, bundle, rebuild };

const USAGE = `Usage: npm run bench -- [SECTION [PROGRAM…]] [--no-peers] [--rounds N]
Sections: ${Object.keys(SECTIONS).join(", ")}`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { "no-peers": { type: "boolean" }, rounds: { type: "string", default: "3" } },
  });
  const [section, ...names] = positionals;
  const rounds = Number(values.rounds);
  if (section && !Object.hasOwn(SECTIONS, section)) throw new Error(`no section \`${section}\``);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error("--rounds takes a count");
  const sections = section ? [section] : Object.keys(SECTIONS);
  return { sections, options: { names, rounds, withPeers: !values["no-peers"] } };
}

try {
  const { sections, options } = readArguments();
  const targets = [];
  for (const section of sections) targets.push(...(await SECTIONS[section](options)));
  const missed = targets.filter(({ met }) => !met);
  console.log(`\n${targets.length - missed.length} of ${targets.length} targets met`);
  for (const { what } of missed) console.log(`  missed: ${what}`);
  if (missed.length > 0) process.exitCode = 1;
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
