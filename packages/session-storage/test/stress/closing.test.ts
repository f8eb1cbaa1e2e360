import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { SessionStorage } from "@pomkit/session-storage";
import { serve } from "@pomkit/test-support";
import { fullBrowserOptions } from "@pomkit/test-support/chromium";
import { expect, test } from "vitest";

const RUNS = 50;
const AT_ONCE = 5;

// Chromium loses a close that arrives while it replaces a document with a `beforeunload` listener. The headless shell
// does not. A blocking request holds the first document in that state until the close has been sent.
const FIRST = `<body><script>
  location.replace("/next" + location.search);
  const request = new XMLHttpRequest();
  request.open("GET", "/hold" + location.search, false);
  request.send();
</script>`;

test(
  `a context closes while a seeded page redirects, in ${RUNS} of ${RUNS} runs`,
  { timeout: 600_000 },
  async ({ onTestFinished }) => {
    const arrivals = new Map<string, () => void>();
    const holds = new Map<string, () => void>();
    const server = await serve({
      "/": FIRST,
      "/hold": (request, response) => holds.set(request.url!, () => response.end()),
      "/next": (request, response) => {
        response.writeHead(200, { "content-type": "text/html" }).end("<h1>End</h1>");
        arrivals.get(request.url!)?.();
      },
    });
    onTestFinished(server.close);
    const browser = await chromium.launch(fullBrowserOptions());
    onTestFinished(() => browser.close());
    async function close(run: number) {
      const context = await browser.newContext();
      const page = await context.newPage();
      await new SessionStorage(page).setOnNextNavigation({ token: "abc" });
      const redirected = new Promise<void>((done) => arrivals.set(`/next?${run}`, done));
      page.goto(`${server.origin}/?${run}`).catch(() => {});
      await redirected;
      await sleep(500);
      const closing = context.close().then(() => "closed");
      await sleep(50 + 50 * (run % AT_ONCE));
      holds.get(`/hold?${run}`)?.();
      return await Promise.race([closing, sleep(30_000, "hangs", { ref: false })]);
    }
    for (let first = 0; first < RUNS; first += AT_ONCE) {
      const outcomes = await Promise.all(Array.from({ length: AT_ONCE }, (_, index) => close(first + index)));
      expect(outcomes).toEqual(Array(AT_ONCE).fill("closed"));
    }
  },
);
