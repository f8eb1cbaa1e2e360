import { $combobox } from "@pomkit/components";
import { errorOf, sharedPageTest as test } from "@pomkit/test-support";
import type { Page } from "@playwright/test";
import { expect } from "vitest";

/**
 * A widget in `#town` whose parts a case replaces. `field` draws the choices, `marks` says which options are marked,
 * `pick` is what a click does, and `opens` is which event shows the list.
 */
const widget = ({
  chosen = [] as string[],
  towns = ["York", "New York", "Paris", "Paris, Texas"],
  control = `<input role="combobox">`,
  field = `chosen.map((town) => '<span class="chip">' + town + "</span>").join("")`,
  offered = "towns",
  marks = "chosen.includes(town)",
  pick = "chosen = chosen.includes(town) ? chosen.filter((other) => other !== town) : [...chosen, town]",
  opens = `event.type === "click"`,
  list = "",
  more = "",
}) => `<style>.field { display: flex; gap: 4px; width: 400px; min-height: 28px; border: 1px solid #555; position: relative }
    input { flex: 1; min-width: 0; border: 0; background: none } .chip { background: #ddd }
    .clipped { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }</style>
  <div id="town"><div class="field"><div id="shown" style="display: contents"></div>${control}</div></div>
  <ul id="list" role="listbox" ${list} hidden></ul>${more}
  <script>{
    Object.assign(window, { chosen: ${JSON.stringify(chosen)}, towns: ${JSON.stringify(towns)}, clicks: 0 });
    const [root, list] = [document.querySelector(".field"), document.getElementById("list")];
    const control = root.querySelector("[role=combobox], [aria-haspopup]");
    const draw = (isOpen) => {
      shown.innerHTML = ${field};
      list.innerHTML = ${offered}.map((town, at) => '<li role="option" aria-selected="' + (${marks}) + '">' + town).join("");
      list.hidden = !isOpen;
      control.ariaExpanded = isOpen;
    };
    control.setAttribute("aria-controls", "list");
    root.onclick = root.onkeydown = (event) => (event.key === "Escape" ? draw(false) : (${opens}) && draw(true));
    list.onclick = ({ target: { textContent: town } }) => { clicks++; ${pick}; draw(false); };
    draw(false);
  }</script>`;

const on = async (page: Page, parts: Parameters<typeof widget>[0]) => {
  await page.setContent(widget(parts));
  return Object.assign($combobox("#town").on(page), { timeout: 20_000 });
};

const BUTTON = `<div role="combobox" tabindex="0" style="flex: 1"></div>`;
const JOINED = `"<span>" + chosen.join(", ") + "</span>"`;
const IN_INPUT = `(control.value = chosen.join(", "), "")`;
const ONE = "chosen = chosen[0] === town ? [] : [town]";
const HIDING = { offered: "towns.filter((town) => !chosen.includes(town))", marks: "at === 0" };
const HELPER = `<div aria-hidden="true" class="clipped"><label><select tabindex="-1"><option>York</select></label></div>`;
const text = (html: string) => JSON.stringify(html);

test.for<[string, Parameters<typeof widget>[0], string[]]>([
  ["a mid-grey hint over an empty list", { towns: [], field: text(`<span style="color: #808080">Find</span>`) }, []],
  ["a hint in another colour space", { towns: [], field: text(`<span style="color: oklch(70% 0 0)">Find</span>`) }, []],
  [
    "a black hint that describes the input",
    {
      towns: [],
      control: `<input role="combobox" aria-describedby="hint">`,
      field: text(`<span id="hint">Find</span>`),
    },
    [],
  ],
  [
    "a declared hint that reads like an option",
    { control: BUTTON, field: text(`<span data-placeholder>York</span>`) },
    [],
  ],
  ["a grey choice", { chosen: ["York"], field: text(`<span style="color: #999">York</span>`) }, ["York"]],
  [
    "a light choice on a dark page",
    { towns: [], more: "<style>body { background: #111; color: #bbb }</style>", field: text("<span>Oslo</span>") },
    ["Oslo"],
  ],
  ["a choice that the list lacks", { field: text(`<div class="single-value">Oslo</div>`) }, ["Oslo"]],
  [
    "crosses of every sort",
    {
      field: text(
        [
          `<span role="presentation">×</span>Oslo`,
          "Bergen ✕",
          `Leeds<i class="material-icons">close</i>`,
          `Bath<a class="remove">x</a>`,
        ]
          .map((chip) => `<span class="chip">${chip}</span>`)
          .join(""),
      ),
    },
    ["Oslo", "Bergen", "Leeds", "Bath"],
  ],
  [
    "a joined text with commas of its own",
    { chosen: ["Paris, Texas", "York"], control: BUTTON, field: JOINED, marks: "at === 2" },
    ["Paris, Texas", "York"],
  ],
  ["a joined text in the input", { chosen: ["York", "Paris"], field: IN_INPUT }, ["York", "Paris"]],
  [
    "a count",
    { chosen: ["York", "Paris"], control: BUTTON, field: text("<span>2 selected</span>") },
    ["York", "Paris"],
  ],
  [
    "a clipped form <select>",
    { chosen: ["Paris"], control: `<button aria-haspopup="listbox">Paris</button>${HELPER}`, field: '""' },
    ["Paris"],
  ],
])("chosen() reads %s", async ([, parts, wanted], { page }) => {
  expect(await (await on(page, parts)).chosen()).toEqual(wanted);
});

test.for<[string, Parameters<typeof widget>[0]]>([
  ["ArrowDown", { opens: `event.key === "ArrowDown" && !event.altKey` }],
  [
    "its button",
    {
      control: `<input role="combobox"><button aria-haspopup="listbox">▾</button>`,
      opens: `event.target.localName === "button"`,
    },
  ],
  ["Space", { control: BUTTON, opens: `event.key === " "` }],
  ["Enter", { control: BUTTON, opens: `event.key === "Enter"` }],
  [
    "a click on the field around a clipped input",
    {
      control: `<div class="clipped"><input role="combobox" readonly style="border: 1px solid"></div><div style="flex: 1">Find</div>`,
    },
  ],
])("a list that opens only by %s is opened", async ([, parts], { page }) => {
  expect(await (await on(page, { ...parts, towns: ["Bergen", "Oslo"] })).options()).toEqual(["Bergen", "Oslo"]);
});

test.for<[string, Parameters<typeof widget>[0], string[], number]>([
  ["keeps it in an input", { chosen: ["York"], field: IN_INPUT, pick: ONE }, ["York"], 0],
  [
    "keeps it in a joined text",
    { chosen: ["Paris", "York"], control: BUTTON, field: JOINED, marks: "false" },
    ["Paris", "York"],
    0,
  ],
  [
    "puts it back where only a click could tell",
    { chosen: ["York"], field: IN_INPUT, pick: ONE, marks: "false" },
    ["York"],
    2,
  ],
  [
    "adds it beside a chip of New York",
    { chosen: ["New York"], ...HIDING, list: `aria-multiselectable="true"` },
    ["New York", "York"],
    1,
  ],
  [
    "adds it to a text with New York",
    { chosen: ["New York", "Paris"], control: BUTTON, field: JOINED, ...HIDING },
    ["New York", "Paris", "York"],
    1,
  ],
  [
    "takes other words for it",
    { control: BUTTON, field: `chosen.map((town) => "<span>#" + town.length + "</span>")`, pick: ONE },
    ["York"],
    1,
  ],
])('choose("York") %s', async ([, parts, wanted, clicks], { page }) => {
  await (await on(page, parts)).choose("York");
  expect(await page.evaluate("[chosen, clicks]")).toEqual([wanted, clicks]);
});

test.for<[string, Parameters<typeof widget>[0], string, string]>([
  [
    "an earlier choice is lost",
    { chosen: ["New York", "Paris"], pick: "chosen = [chosen[1], town]" },
    "POMKIT_CHOICE_LOST",
    'lost "New York"',
  ],
  [
    "another option is taken",
    { control: BUTTON, field: JOINED, pick: `chosen = ["New York"]` },
    "POMKIT_TIMEOUT",
    "does not show",
  ],
  [
    "the option takes no clicks",
    { more: "<style>li { pointer-events: none }</style>" },
    "POMKIT_TIMEOUT",
    "is disabled",
  ],
  [
    "the field is covered",
    { more: `<div id="veil" style="position: fixed; inset: 0"></div>` },
    "POMKIT_TIMEOUT",
    "Choose",
  ],
  ["the field is disabled", { control: `<input role="combobox" disabled>` }, "POMKIT_TIMEOUT", "is disabled"],
])("where %s, the error is ours and names the option", async ([, parts, code, message], { page }) => {
  const box = await on(page, parts);
  const error = await errorOf(() => box.choose("York", { timeout: code === "POMKIT_TIMEOUT" ? 6000 : 20_000 }));
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
  expect(error.message.split("\n")[0]).toContain('"York"');
});

test("chosen() refuses a text that may be a choice or a hint", async ({ page }) => {
  const box = await on(page, { field: text("<span>Oslo</span>") });
  expect(await errorOf(() => box.chosen())).toMatchObject({ code: "POMKIT_UNCLEAR_CHOICE" });
});

/** An input with a border of its own, and plain text before it. The list leaves out what is chosen. */
const besideInput = (before: string, { input = "", list = "", item = `<div data-value="x" class="item">` } = {}) =>
  `<div><div>${before}<input id="plants" role="combobox" aria-label="Plants" aria-expanded="false" aria-controls="list" ${input}
      onclick="list_.hidden = false; ariaExpanded = true" onkeydown="list_.hidden = true; ariaExpanded = false"></div>
    <div id="list" role="listbox" ${list} hidden><div role="option">Ivy</div><div role="option">Yew</div></div></div>
  <script>
    window.list_ = document.getElementById("list");
    list_.onclick = ({ target }) => { plants.insertAdjacentHTML("beforebegin", ${JSON.stringify(item)} + target.textContent); target.remove(); };
  </script>`;

test.for([
  ["with a value", `<div data-value="f">Fern</div><div data-value="m">Moss</div>`, {}, ["Fern", "Moss"]],
  ["alone, beside a placeholder", `<span class="picker-tag">Fern</span>`, { input: `placeholder="Add"` }, ["Fern"]],
  ["alike", `<span>Fern</span> <span>Moss</span>`, { list: `aria-multiselectable="true"` }, ["Fern", "Moss"]],
  ["in a list", `<ul><li class="item"><b>Fern</b></li><li class="item"><b>Moss</b></li></ul>`, {}, ["Fern", "Moss"]],
  ["not its name or hint", `<div>Plants</div><i id="hint">Any</i>`, { input: `aria-describedby="hint"` }, []],
] as const)(
  "chosen items that are plain siblings of the input are read: %s",
  async ([, before, more, chosen], { page }) => {
    await page.setContent(besideInput(before, more));
    const plants = $combobox(page.getByRole("combobox"));
    expect(await plants.chosen()).toEqual(chosen);
    await plants.choose("Ivy");
    expect(await plants.chosen()).toEqual([...chosen, "Ivy"]);
  },
);

test("text beside the input that may be a choice is not taken for none, and choosing still works", async ({ page }) => {
  await page.setContent(besideInput("<span>Fern</span>", { item: "<span>" }));
  const plants = $combobox(page.getByRole("combobox"));
  expect(await errorOf(() => plants.chosen())).toMatchObject({ code: "POMKIT_UNCLEAR_CHOICE" });
  await plants.choose("Ivy");
  expect(await page.locator("span").allTextContents()).toEqual(["Fern", "Ivy"]);
});

test.for([
  ["clears", `oninput="chosen = []; shown.innerHTML = ''"`, true],
  ["keeps", "", false],
] as const)("a failed choose says so if typing %s the earlier choice", async ([, onInput, isCleared], { page }) => {
  await page.setContent(widget({ chosen: ["York"], control: `<input role="combobox" ${onInput}>` }));
  const { message } = await errorOf(() => $combobox(page.locator("#town")).choose("Oslo", { timeout: 4000 }));
  expect(message).toContain('"Oslo"');
  expect(message.endsWith('The attempt has cleared the earlier choice of "York".')).toBe(isCleared);
});
