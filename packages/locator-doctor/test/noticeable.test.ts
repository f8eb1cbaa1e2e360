import { diagnose, remember } from "@pomkit/locator-doctor";
import { sharedPageTest as test } from "@pomkit/test-support";
import fc from "fast-check";
import { expect } from "vitest";

const NAMES = ["Pay $49 now", "Konto sperren +1", "Удалить 3 файла", "2 件を保存", "Send 200 USD", "Añadir 5 kg"];
const OWNERS = ["Ada Moore", "Bob King", "Cleo Park", "Dan Weiss"];

const ELEMENTS = {
  button: ({ name, type = "submit", state = "" }, marks) => `<button ${marks} type=${type} ${state}>${name}</button>`,
  link: ({ name, href = "/legal/privacy", state = "" }, marks) => `<a ${marks} href="${href}" ${state}>${name}</a>`,
  textbox: ({ name, type = "password", state = "" }, marks) =>
    `<input ${marks} aria-label="${name}" type=${type} ${state}>`,
  checkbox: ({ name, state = "" }, marks) => `<input ${marks} aria-label="${name}" type=checkbox ${state}>`,
};

/** What a user would notice. Each gives the element's new facts, or nothing where it does not apply. */
const CHANGES: Record<string, (facts) => object | false> = {
  word: ({ name }) => ({ name: `${name} all` }),
  sign: ({ name }) => ({ name: name.replace(/\d/, "-$&") }),
  row: ({ layout }) => layout !== "alone" && { owner: "Eve Stone" },
  role: ({ role }) => ({ role: role === "button" ? "link" : "button" }),
  state: ({ role }) => ({ state: { checkbox: "checked", link: "aria-disabled=true" }[role] ?? "disabled" }),
  type: ({ role }) => /button|textbox/.test(role) && { type: role === "button" ? "reset" : "text" },
  href: ({ role }) => role === "link" && { href: "/legal/cookies" },
};

/** The element in its row, among look-alikes, with the old markup or the new. */
function pageOf(facts, isRedesigned) {
  const { layout, rows, position, markup } = facts;
  const id = isRedesigned ? markup.id : "act";
  const controls = (index) => {
    const own = index === position ? facts : facts.original;
    const mark = index === position ? id : `${id}-${"wxyz"[index]}`;
    const html = ELEMENTS[own.role](own, `id=${mark} data-testid=${mark} class=${mark}`);
    return `<button>Details</button> ${isRedesigned && markup.isWrapped ? `<span class=slot>${html}</span>` : html}`;
  };
  const ownerOf = (index) => (index === position ? facts.owner : OWNERS[index]);
  const all = (row) => Array.from({ length: rows }, (_, index) => row(ownerOf(index), controls(index))).join("");
  const box = isRedesigned ? markup.tag : "div";
  const body = {
    alone: () => `<${box}>${controls(position)}</${box}>`,
    table: () => `<table>${all((owner, html) => `<tr><td>${owner}<td>${html}`)}</table>`,
    cards: () => all((owner, html) => `<${box} class=item><h3>${owner}</h3><p>${html}</p></${box}>`),
  }[layout]();
  return `<main><h1>Accounts</h1>${body}<p>All rights reserved</p></main>`;
}

const LOCATORS = {
  id: (page) => page.locator("#act"),
  testId: (page) => page.getByTestId("act"),
  class: (page) => page.locator(".act"),
  // This one demands all that can change, and so breaks with no change of markup.
  strict: (page, { role, name, owner, layout }) => {
    const scope = layout === "alone" ? page : page.locator("tr, .item").filter({ hasText: owner });
    const css = {
      button: "[type=submit]",
      link: '[href="/legal/privacy"]',
      textbox: "[type=password]",
      checkbox: "[type=checkbox]",
    }[role];
    return scope
      .locator(`${css}:not(:checked, :disabled, [aria-disabled])`)
      .and(page.getByLabel(name, { exact: true }).or(page.getByText(name, { exact: true })));
  },
};

const scenes = fc
  .record({
    role: fc.constantFrom(...Object.keys(ELEMENTS)),
    name: fc.constantFrom(...NAMES),
    layout: fc.constantFrom("alone", "table", "cards"),
    rows: fc.integer({ min: 2, max: 4 }),
    position: fc.integer({ min: 0, max: 1 }),
    markup: fc.record({
      id: fc.constantFrom("act-control", "ui-act", "go"),
      tag: fc.constantFrom("div", "section"),
      isWrapped: fc.boolean(),
    }),
    by: fc.constantFrom("id", "testId", "class"),
  })
  .map((scene) => ({ ...scene, owner: OWNERS[scene.position], original: scene }));

async function diagnosisOf(page, scene, by, after) {
  await page.setContent(pageOf(scene, false));
  const locator = LOCATORS[by](page, scene);
  const memory = await remember(locator);
  expect(memory.records).not.toEqual([]);
  await page.setContent(after);
  return diagnose(locator, { memory });
}

test.for(Object.keys(CHANGES))(
  "a change of its %s is never automatic, whether or not the markup changes too",
  async (kind, { page }) => {
    const changed = scenes.filter((scene) => CHANGES[kind]!(scene) !== false);
    const property = fc.asyncProperty(changed, fc.boolean(), async (scene, isRedesigned) => {
      const after = pageOf({ ...scene, ...CHANGES[kind]!(scene) }, isRedesigned);
      const { fault, suggestions } = await diagnosisOf(page, scene, isRedesigned ? scene.by : "strict", after);
      expect(fault).toBeDefined();
      expect(suggestions.map(({ confidence }) => confidence)).not.toContain("sure");
    });
    await fc.assert(property, { seed: 28, numRuns: Number(process.env.RUNS ?? 10), endOnFailure: true });
  },
);

test("a change of markup alone is automatic, and finds the same element", async ({ page }) => {
  const property = fc.asyncProperty(scenes, async (scene) => {
    const [first] = (await diagnosisOf(page, scene, scene.by, pageOf(scene, true))).suggestions;
    expect([first?.confidence, await first?.locator.getAttribute("id")]).toEqual(["sure", scene.markup.id]);
  });
  await fc.assert(property, { seed: 28, numRuns: Number(process.env.RUNS ?? 30), endOnFailure: true });
});
