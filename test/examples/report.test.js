import { printed } from "../tools/project.js";
import { example } from "./example.js";

const report = example("report").install();
const run = (...files) => report.node("out/main.js", ...files);

beforeAll(async () => expect((await report.osier("build", "src", "-o", "out")).status).toBe(0));

test("it counts every line of the sample", async () => {
  const lines = report.read("access.log").trim().split("\n");
  const failed = lines.filter((line) => /" [45]\d\d /.test(line));
  const { stdout, stderr } = await run("access.log");
  expect(stderr).toBe("");
  expect(stdout).toMatch(`${lines.length} requests from 7 clients: ${failed.length} failed`);
});

test("it lays out a report, and says which lines it skipped", async () => {
  report.write({
    "small.log": `a - - [03/Mar/2025:09:00:00 +0000] "GET /x?q=1 HTTP/1.1" 200 1500 "-" "agent"
nonsense
b - - [03/Mar/2025:10:00:00 +0000] "GET /x HTTP/1.1" 404 -
`,
  });
  expect(await run("small.log")).toEqual({
    ...printed(`2 requests from 2 clients: 1 failed, 1.5 kB sent

Path  Requests  Failed    Sent
/x           2       1  1.5 kB  ####################

Status  Requests  Failed    Sent
200            1       0  1.5 kB  ####################
404            1       1     0 B  ####################

Hour   Requests  Failed    Sent
09:00         1       0  1.5 kB  ####################
10:00         1       1     0 B  ####################
`),
    stderr: "small.log:2: skipped, since it records no request\n",
  });
});

test("a missing file is an error", async () => {
  expect(await run("none.log")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot read none.log"),
  });
});
