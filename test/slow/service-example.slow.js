// Installs the service's dependencies, which may mean compiling SQLite, and talks to it on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { example, installFromRegistry } from "../examples/example.js";

const service = example("service");
beforeAll(() => installFromRegistry(service), 15 * 60_000);

/** Starts the service as `npm start` does, and gives `action` a way to make requests. */
async function withService(action) {
  const [, ...args] = JSON.parse(service.read("package.json")).scripts.start.split(" ");
  const env = { ...service.env, PORT: "0" };
  const stdio = ["ignore", "pipe", "inherit"];
  const child = spawn(process.execPath, args, { cwd: service.path(), env, stdio });
  const ended = once(child, "exit");
  try {
    const [greeting] = await Promise.race([once(child.stdout, "data"), ended]);
    expect(String(greeting)).toMatch(/^Listening on http:\/\/127\.0\.0\.1:\d+\n$/);
    const origin = String(greeting).trim().split(" ").at(-1);
    await action(async (method, path, body) => {
      const response = await fetch(origin + path, { method, body });
      return [response.status, await response.json()];
    });
  } finally {
    child.kill();
    await ended;
  }
}

test("notes are added, found, kept across a restart, and removed", async () => {
  const first = { id: 1, title: "Buy willow", body: "" };
  const second = { id: 2, title: "It's '; woven", body: "é" };
  await withService(async (request) => {
    expect(await request("POST", "/notes", '{"title":"Buy willow"}')).toEqual([201, first]);
    expect(await request("POST", "/notes", JSON.stringify(second))).toEqual([201, second]);
    expect(await request("GET", "/notes?title=WILLOW")).toEqual([200, [first]]);
  });
  await withService(async (request) => {
    expect(await request("GET", "/notes/2")).toEqual([200, second]);
    expect(await request("DELETE", "/notes/1")).toEqual([200, first]);
    expect(await request("GET", "/notes")).toEqual([200, [second]]);
  });
});

test("bad requests get an error as JSON", () =>
  withService(async (request) => {
    for (const [body, error] of [
      ["{", "expected a JSON object"],
      ["[]", "expected a JSON object"],
      ["5", "expected a JSON object"],
      ['{"title":" "}', "title must be some text"],
      ['{"title":"a","body":1}', "body must be text"],
    ]) {
      expect(await request("POST", "/notes", body)).toEqual([400, { error }]);
    }
    for (const path of ["/notes/99", "/notes/x", "/other"]) {
      expect(await request("GET", path)).toEqual([404, { error: "not found" }]);
    }
  }));
