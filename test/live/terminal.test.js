// Drives the REPL through a real terminal. It needs tmux.
import { execFileSync } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { CLI, NODE, project } from "../tools/project.js";

const folder = project();
const env = { ...folder.env, OSIER_HISTORY: folder.path("history"), FORCE_COLOR: "", NO_COLOR: "" };

/** Talks to a tmux server of this file's own. */
function tmux(...args) {
  const server = ["-S", folder.path("tmux"), "-f", "/dev/null"];
  return execFileSync("tmux", [...server, ...args], { env, encoding: "utf8" });
}

const press = (...keys) => tmux("send-keys", ...keys);
const screen = (...flags) => tmux("capture-pane", "-p", ...flags).trimEnd();

/** Waits until the screen ends with `text`. */
async function see(text) {
  for (let tries = 0; tries < 600 && !screen().endsWith(text); tries++) await pause(50);
  expect(screen().slice(-text.length)).toBe(text);
}

async function enter(line, result) {
  press(line, "Enter");
  await see(`${result}\nosier>`);
}

describe("the REPL on a terminal", () => {
  beforeAll(() => {
    const twice = 'trap : INT; "$0" "$1"; echo "status $?"; "$0" "$1"';
    tmux("new-session", "-d", "-x", "60", "-y", "50", "sh", "-c", twice, NODE, CLI);
    return see("osier>");
  });

  afterAll(() => tmux("kill-server"));

  test("a form runs over several lines, typed or pasted", async () => {
    press('(count "a )', "Enter");
    await see("   ...");
    await enter('b")', '   ... b")\n5');
    tmux("set-buffer", "(defn f [x]\n\t(inc x))\n(f 1)\n");
    tmux("paste-buffer");
    await see("#<function f>\nosier> (f 1)\n2\nosier>");
  });

  test("results are coloured, and broken to fit", async () => {
    await enter(
      "{:a (range 25) :b :c}",
      '{:a [0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20\n     21 22 23 24],\n :b "c"}',
    );
    expect(screen("-e")).toContain('\x1b[32m"c"');
  });

  test.each([
    ["(frequenc", "(frequencies"],
    ["js/Math.flo", "js/Math.floor"],
    ["(.toUpp", "(.toUpperCase"],
    [":apr", ":apropos"],
  ])("Tab completes %s", async (typed, completed) => {
    press(typed);
    await see(typed);
    press("Tab");
    await see(`osier> ${completed}`);
    press("C-u");
    await see("osier>");
  });

  test.each([
    "(binding [*d* 2] (prn :go) (loop [] (recur)))",
    "(do (prn :go) (await (js/Promise. (fn [_]))))",
  ])("Ctrl-C stops %s and keeps the definitions", async (form) => {
    await enter("(def ^:dynamic *d* 1)", "\n1");
    press(form, "Enter");
    await see('"go"');
    press("C-c");
    await see("Interrupted.\nosier>");
    await enter("(f *d*)", "(f *d*)\n2");
  });

  test("Ctrl-C drops an unfinished form", async () => {
    press("(oops", "Enter");
    await see("   ...");
    press("C-c");
    await see("^C\nosier>");
    await enter("(f 6)", "\n7");
  });

  test("an error in a callback does not end the session", async () => {
    press("(js/setTimeout #(nope))", "Enter");
    await see("^^^^\nosier>");
    await enter("(f 7)", "\n8");
  });

  test("Ctrl-D leaves, and the next run has the history", async () => {
    await enter("(+ 40 2)", "\n42");
    press("C-d");
    await see("leave.\nosier>");
    expect(screen()).toContain("status 0");
    press("Up");
    await see("osier> (+ 40 2)");
  });
});
