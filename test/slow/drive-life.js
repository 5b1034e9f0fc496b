// Run in a built copy of the browser example: plays with the page, and prints what it saw as JSON.
import { chromium } from "playwright-core";
import { preview } from "vite";

const [executablePath, screenshot] = process.argv.slice(2);
const server = await preview({ logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
// The browser can look up no host, so it talks to nothing but this server.
const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-quic"];
const browser = await chromium.launch({ executablePath, args });
try {
  const page = await browser.newPage({ viewport: { width: 640, height: 760 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const look = async () => ({
    status: await page.getByRole("status").textContent(),
    alive: await page
      .getByRole("button", { pressed: true })
      .evaluateAll((cells) => cells.map((cell) => cell.ariaLabel.replace("Cell ", ""))),
  });

  await page.goto(server.resolvedUrls.local[0]);
  for (let step = 0; step < 4; step++) await press("Step");
  const glider = await look();
  if (screenshot) await page.screenshot({ path: screenshot });

  await press("Clear");
  for (const x of [15, 0, 1]) await press(`Cell ${x}, 5`);
  await press("Step");
  const blinker = await look();

  await press("Run");
  await page.getByText(/Generation ([3-9]|\d\d+),/).waitFor();
  await press("Pause");
  console.log(JSON.stringify({ glider, blinker, errors }));
} finally {
  await browser.close();
  await server.close();
}
