import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { linkFacts, parseFacts, readFacts, readKeys } from "../src/index";

const MARKUP = `<style>.star::before{content:"* "}</style>
  <header><nav aria-label="Main"><a href="/">Home <span>3</span></a><a>Plain</a></nav></header>
  <main><section><header>Inner</header></section><section aria-label="Plans"><h2>Our <b>plans</b><br>now</h2></section>
  <form aria-labelledby="t"><span id="t" hidden>Sign <i>up</i></span>
    <label class="star" for="a">Title <span role="img" aria-label="info"></span></label><input id="a">
    <label>Size <select><option>S</option></select></label><input placeholder="Search" type="search">
    <fieldset><legend>Pay</legend><label><input type="radio"> Card</label></fieldset>
    <input type="submit"><input type="image" alt="Go"><input type="number" title="Age"><textarea aria-label="Note"></textarea>
    <button><svg><title>Trash</title></svg></button><button><div>Two</div><div>lines</div><i aria-hidden="true">x</i></button>
    <button role="presentation">Kept</button><div role="nonsense switch" aria-label="Dark"></div></form>
  <table><caption>Keys</caption><tr><th>Key</th><th>Use</th></tr><tr><th>Up</th><td>Moves</td></tr></table>
  <ul role="none"><li>Bare</li></ul><ol><li><img alt="Logo"><img alt=""></li></ol>
  <x-b><template shadowrootmode="open"><button><slot></slot> now</button></template>Save</x-b></main>`;

test("roles and names are the ones that Playwright matches", async ({ page }) => {
  await page.setContent(MARKUP);
  const items = linkFacts(parseFacts(await page.evaluate(readFacts))).filter(({ role }) => role);
  expect(items.length).toBeGreaterThan(30);
  for (const { role, fullName, key, path } of items) {
    const sameRole = items.filter((other) => other.role === role).map((other) => other.key);
    expect.soft((await page.getByRole(role!).evaluateAll(readKeys)).sort(), role).toEqual(sameRole.sort());
    const named = page.getByRole(role!, { name: fullName, exact: true });
    expect.soft(await named.evaluateAll(readKeys), `${path} ${fullName}`).toContain(key);
  }
});

test("one element's facts are the same as in a reading of the whole page, hidden or not", async ({ page }) => {
  await page.setContent(`<p>Intro</p><div></div><div>Before <a hidden class="x" href="/a">Gone</a> after</div>`);
  const one = parseFacts(await page.locator("a").evaluateAll(readFacts, { lineage: true }));
  const all = parseFacts(await page.evaluate(readFacts));
  expect(one.map(({ tag }) => tag)).toEqual(["html", "body", "div", "a"]);
  const same = one.map(({ path }) => all.find((other) => other.path === path));
  expect(one).toEqual(same.map((facts, key) => ({ ...facts, key, parent: key - 1 })));
  expect(one.at(-1)).toMatchObject({
    path: "/html/body/div[2]/a",
    ariaRole: "link",
    fullName: "Gone",
    near: "Before after",
    attributes: { class: "x", href: "/a" },
    visible: false,
    exposed: false,
  });
});

test("no fact holds a field's value", async ({ page }) => {
  await page.setContent(`<label><input type="checkbox"> At <input value="SECRET1"> daily</label>
    <table><tr><td><textarea>SECRET2</textarea></td></tr></table><div contenteditable><a href="/SECRET3">SECRET4</a></div>
    <input type="password" value="SECRET5"><button title="SECRET5">Copy SECRET5</button>
    <div role="combobox" id="c" aria-labelledby="c">SECRET6</div>
    <div><span class="chip" title="SECRET7"><b>SECRET7</b></span><input role="combobox"></div>`);
  expect(await page.evaluate(readFacts)).not.toContain("SECRET");

  await page.setContent(`<input value="red shoes"><h1>Results for red shoes</h1><a href="#">red shoes</a>`);
  expect(await page.locator("*").evaluateAll(readFacts, { withoutEchoes: true })).not.toContain("shoes");
});
