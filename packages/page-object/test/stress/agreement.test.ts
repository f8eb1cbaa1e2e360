import { route } from "@pomkit/page-object";
import { test } from "@pomkit/test-support";
import fc from "fast-check";
import { expect } from "vitest";
import { answerEverything, pageAt } from "../any-page";

const H = "http://h.test";
const escape = (text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Each base with what a path must start with there, and the text that the path then follows in the URL. */
const bases = fc.constantFrom(
  ...[H, `${H}/`].map((base) => ({ base, start: "", prefix: H })),
  ...[`${H}/en`, `${H}/en/`].map((base) => ({ base, start: "", prefix: `${H}/en` })),
  ...[`${H}/#`, `${H}/#/`].map((base) => ({ base, start: "", prefix: `${H}/#` })),
  ...["#", "/#"].map((start) => ({ base: `${H}/app/index.html`, start, prefix: `${H}/app/index.html#` })),
  { base: `${H}/app/index.html#/shop/`, start: "", prefix: `${H}/app/index.html#/shop` },
  { base: `${H}/en`, start: "/#", prefix: `${H}/en/#` },
  { base: "", start: "", prefix: H },
  { base: "", start: "/#", prefix: `${H}/#` },
);
const word = fc.constantFrom("orders", "settings", "a.b", "søk", "v-1", "x_y");
const value = fc.oneof(word, fc.constantFrom("7", "a b", "a/b", "50%", "q?#", "名前", "a+b", "@ada"));
const segments = fc.array(
  fc.oneof(
    word.map((text) => ({ text, isParam: false })),
    value.map((text) => ({ text, isParam: true })),
  ),
  {
    minLength: 1,
    maxLength: 3,
  },
);

test("strings, routes and RegExps agree between gotoThisPage, isCurrent, params and fullUrl", async ({ browser }) => {
  const page = await browser.newPage({ baseURL: `${H}/` });
  await answerEverything(page);
  const property = fc.asyncProperty(bases, segments, value, async ({ base, start, prefix }, parts, tab) => {
    const pathOf = (spell) => parts.map((part, index) => `/${spell(part, index)}`).join("");
    const literal = pathOf(({ text }) => encodeURIComponent(text));
    const params = Object.fromEntries(
      parts.flatMap(({ text, isParam }, index) => (isParam ? [[`p${index}`, text]] : [])),
    );
    const pattern = route(start + pathOf(({ text, isParam }, index) => (isParam ? `:p${index}` : text)));
    const regExp = new RegExp(`${escape(start)}${pathOf(({ text, isParam }) => (isParam ? "[^/]+" : escape(text)))}$`);
    const [byString, byRoute, byRegExp] = [start + literal, pattern, regExp].map((path) => pageAt(page, base, path));
    const underPattern =
      base === H ? [start + literal, pattern, regExp].map((path) => pageAt(page, /h\.test$/, path)) : [];
    const all = [byString, byRoute, byRegExp, ...underPattern];
    const verdicts = () =>
      all.flatMap(({ navigation, fullUrl }) => [
        navigation.isCurrent(),
        ...(fullUrl.test ? [fullUrl.test(page.url())] : []),
      ]);
    const expectAll = (verdict) => expect(verdicts(), page.url()).toEqual(verdicts().map(() => verdict));

    await byString.navigation.gotoThisPage();
    expect([page.url(), new URL(byString.fullUrl, H).href]).toEqual([prefix + literal, prefix + literal]);
    expectAll(true);
    await byRoute.navigation.gotoThisPage({ params, query: { tab } });
    expect(page.url()).toBe(`${prefix}${literal}?${new URLSearchParams({ tab })}`);
    expect(byRoute.navigation.params()).toEqual(params);
    expectAll(true);
    for (const { navigation } of all)
      expect([tab, "other"].map((each) => navigation.isCurrent({ query: { tab: each } }))).toEqual([true, false]);

    const parent = literal.slice(0, literal.lastIndexOf("/"));
    for (const [url, verdict] of [
      [`${prefix}${literal}/`, true],
      [`${prefix}${literal}/?next=/a/b`, true],
      [`${prefix}${literal}/edit`, false],
      [`${prefix}/admin${literal}`, false],
      [`${prefix}${parent}/?next=${literal}`, false],
      [`${H}/a/b/c/login?next=${prefix.replace("#", "%23")}${literal}`, false],
    ] as const) {
      await page.evaluate((href) => history.replaceState(null, "", href), url);
      await page.waitForURL((now) => now.href === url);
      expectAll(verdict);
    }
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 100 });
  await page.close();
});
