import type { ServerResponse } from "node:http";
import { $, usePage, WebElement } from "@pomkit/components";
import { errorOf, serve } from "@pomkit/test-support";
import { expect, onTestFinished } from "vitest";
import { testInNewContext as test } from "./on-page";

class Form extends WebElement {
  readonly error = this.$getByRole("alert");
  override get conditions() {
    return [() => this.isVisible()];
  }
}

class Screen extends WebElement {
  readonly form = new Form("form");
  override readonly conditions = [() => this.isVisible(), () => this.form.loaded];
}

function waitingFor(...conditions: (() => unknown)[]) {
  return new (class Panel extends WebElement {
    override timeout = 100;
    override pollRate = 10;
    override get conditions() {
      return conditions;
    }
  })("p");
}

test("loaded waits for the conditions, a child's included, and resolves to the element", async ({ page }) => {
  await page.setContent(`<main><form>first</form></main><main>second<form hidden>form</form></main>`);
  const screen = new Screen("main").last();
  let isLoaded = false;
  const loading = screen.loaded.finally(() => (isLoaded = true));
  await errorOf(() => screen.waitUntil(() => isLoaded, { timeout: 300 }));
  await screen.form.evaluate((form) => form.removeAttribute("hidden"));
  expect(await loading).toBe(screen);
});

test("an element with no conditions is loaded, even with no page", async () => {
  const element = $("p");
  expect(await element.loaded).toBe(element);
});

test("a condition that never holds is a timeout that names the component and the condition", async () => {
  const hasRows = () => 0;
  expect(await errorOf(() => waitingFor(() => true, hasRows).loaded)).toMatchObject({
    code: "POMKIT_TIMEOUT",
    message: 'Timed out after 100 ms: "Panel" did not load. Condition 2 of 2, "hasRows", last returned 0.',
  });
});

test("a condition that throws gives that error at once", async () => {
  const error = new RangeError("no");
  let calls = 0;
  const failing = waitingFor(() => {
    calls++;
    throw error;
  });
  expect([await errorOf(() => failing.loaded), calls]).toEqual([error, 1]);
});

test("a condition that never settles is a timeout", async () => {
  expect((await errorOf(() => waitingFor(() => new Promise(() => 0)).loaded)).message).toBe(
    'Timed out after 100 ms: "Panel" did not load. Condition 1 of 1, "() => new Promise(() => 0)", never settled.',
  );
});

test("pollRate spaces the checks, and all conditions must hold in one round", async () => {
  let calls = 0;
  await errorOf(() => $("p").waitUntil(() => ++calls < 0, { timeout: 300, pollRate: 60_000 }));
  expect(calls).toBe(1);
  let isOn = false;
  const never = waitingFor(
    () => (isOn = !isOn),
    () => !isOn,
  );
  expect((await errorOf(() => never.loaded)).code).toBe("POMKIT_TIMEOUT");
});

test("conditions and durations of the wrong kind are refused", async () => {
  expect((await errorOf(() => waitingFor(true as never).loaded)).message).toContain("a list of functions");
  expect((await errorOf(() => $("p").waitUntil(() => true, { timeout: NaN }))).message).toBe(
    "timeout takes a number of milliseconds, but got NaN.",
  );
});

test.for<[string, (page) => Promise<unknown>]>([
  ["removed", (page) => page.evaluate(() => document.querySelector("form")!.remove())],
  [
    "replaced by a twin",
    (page) => page.evaluate(() => document.forms[0]!.replaceWith(document.forms[0]!.cloneNode(true))),
  ],
  ["navigated away", (page) => page.goto("data:text/html,<form>new</form>")],
  ["on a closed page", (page) => page.close()],
])("a cached node that is %s is stale", async ([, change], { page }) => {
  await page.setContent("<form>old</form>");
  const form = new Form("form");
  await form.cacheElementForStalenessCheck();
  expect(await form.cacheHasGoneStale()).toBe(false);
  await change(page);
  expect([await form.cacheHasGoneStale(), await form.cacheHasGoneStale()]).toEqual([true, true]);
});

test("a node in a frame that is removed is stale", async ({ page }) => {
  await page.setContent(`<iframe srcdoc="<p>in</p>"></iframe>`);
  const inner = $("iframe").contentFrame().$("p");
  await inner.cacheElementForStalenessCheck();
  await $("iframe").evaluate((frame) => frame.remove());
  expect(await inner.cacheHasGoneStale()).toBe(true);
});

test("the handle of a stale node is released, so the page can collect the node", async ({ page }) => {
  await page.setContent("<p></p>");
  await page.evaluate(
    `document.body.append(document.createElement("form")); void (ref = new WeakRef(document.forms[0]))`,
  );
  const form = $("form");
  await form.cacheElementForStalenessCheck();
  await form.cacheElementForStalenessCheck();
  await page.evaluate("ref.deref().remove()");
  await form.cacheHasGoneStale();
  const isCollected = () => page.requestGC().then(() => page.evaluate("!ref.deref()"));
  await expect.poll(isCollected, { timeout: 10_000 }).toBe(true);
});

test("each user has their own cached node, and asking without one is an error", async ({ page }) => {
  await page.setContent("<form></form>");
  const form = $("form");
  await form.cacheElementForStalenessCheck();
  expect((await errorOf(() => usePage(page, () => form.cacheHasGoneStale()))).code).toBe("POMKIT_NOTHING_CACHED");
});

test("waitUntil tells a form that went away from one that shows an error", async ({ page }) => {
  const form = new Form("form");
  const submit = async (onclick: string) => {
    await page.setContent(`<form><p></p><a onclick="${onclick}">Sign in</a></form>`);
    await form.cacheElementForStalenessCheck();
    await form.$("a").click();
    await form.waitUntil(async (it) => {
      if (await it.error.count()) throw new Error(await it.error.getText());
      return it.cacheHasGoneStale();
    });
  };
  await submit("this.parentNode.remove()");
  expect((await errorOf(() => submit("this.role = 'alert'"))).message).toBe("Sign in");
});

test.for(["", "sandbox"])("an <iframe %s> is ready once its own document has loaded", async (attribute, { page }) => {
  let answer!: (response: ServerResponse) => void;
  const requested = new Promise<ServerResponse>((resolve) => (answer = resolve));
  const server = await serve({ "/": "<p></p>", "/slow": (_, response) => answer(response) });
  onTestFinished(server.close);
  class Editor extends WebElement {
    readonly save = this.contentFrame().$("button");
    // eslint-disable-next-line @typescript-eslint/unbound-method -- conditions are called on the element
    override readonly conditions = [this.iFrameIsReady];
  }
  await page.goto(server.origin);
  const editor = new Editor("iframe").first();
  expect(await editor.iFrameIsReady()).toBe(false);
  await page.evaluate(
    (html) => (document.body.innerHTML += html),
    `<iframe ${attribute} src="${server.otherOrigin}/slow"></iframe>`,
  );
  const response = await requested;
  expect(await editor.iFrameIsReady()).toBe(false);
  response.writeHead(200, { "content-type": "text/html" }).end("<button>Save</button>");
  expect(await (await editor.loaded).save.count()).toBe(1);
  expect((await errorOf(() => $("p").iFrameIsReady())).code).toBe("POMKIT_NOT_A_FRAME");
});
