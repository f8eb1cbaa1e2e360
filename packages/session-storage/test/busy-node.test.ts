import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { SessionStorage } from "@pomkit/session-storage";
import { test } from "@pomkit/test-support";
import { expect } from "vitest";

// A seed is ended from Node, and a page can outrun Node. These tests make that certain: they block this thread while
// a server in another leads the browser through a trip. Each page reports what it found, logs out and moves on.
// An isolated page has a Cross-Origin-Opener-Policy.
const SERVER = `
const { once } = require("node:events");
const { parentPort, workerData: { ended, trip } } = require("node:worker_threads");

const blocked = once(parentPort, "message");
const found = [];
const server = require("node:http").createServer(async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://h");
  if (searchParams.has("found")) found.push(searchParams.get("found"));
  const index = Number(pathname.slice(1));
  const urlOf = (next) => "http://" + (trip[next]?.includes("provider") ? "localhost" : "127.0.0.1") + ":" + server.address().port + "/" + next;
  response.setHeader("content-type", "text/html");
  if (pathname === "/blocked") return blocked.then(() => response.end(urlOf(0)));
  if (index === trip.length) parentPort.postMessage(found), Atomics.store(ended, 0, 1), Atomics.notify(ended, 0);
  if (!trip[index]) return response.end();
  if (trip[index].includes("isolated")) response.setHeader("cross-origin-opener-policy", "same-origin");
  response.end(\`<script>
    const found = Object.values(sessionStorage) + window.name;
    sessionStorage.clear();
    location.replace("\${urlOf(index + 1)}?found=" + found);
  </script>\`);
}).listen(0, "127.0.0.1", () => parentPort.postMessage(server.address().port));
`;

test.for([
  "app, app, app",
  "app, provider, app",
  "app, isolated app",
  "app, isolated provider, app",
  "isolated app, provider, isolated app",
])("only the first page gets the seed while Node is blocked: %s", async (stops, { page, onTestFinished }) => {
  const trip = stops.split(", ");
  const ended = new Int32Array(new SharedArrayBuffer(4));
  const server = new Worker(SERVER, { eval: true, workerData: { ended, trip } });
  onTestFinished(async () => {
    await server.terminate();
  });
  const [port] = await once(server, "message");
  await page.goto(`http://127.0.0.1:${port}/start`);
  // Only a seed that names its origin is kept from the next origin across a change of opener policy.
  const origin = stops.includes("isolated") ? page.url() : undefined;
  await new SessionStorage(page, { origin }).setOnNextNavigation({ token: "abc" });
  await page.evaluate(() => void fetch("/blocked").then(async (response) => location.assign(await response.text())));

  const report = once(server, "message");
  server.postMessage("blocked");
  expect(Atomics.wait(ended, 0, 0, 60_000)).not.toBe("timed-out");
  expect((await report)[0]).toEqual(["abc", ...trip.slice(1).map(() => "")]);
  // Chromium can hang if the context closes while this last navigation commits.
  await page.waitForURL((url) => url.pathname === `/${trip.length}`);
});
