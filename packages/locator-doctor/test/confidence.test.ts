import { diagnose } from "@pomkit/locator-doctor";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { afterRedesign, answerOf, button, css } from "./redesign";

const app = (html) => `<h1>Editor</h1><p>Draft of today</p>${html}<p>All changes are kept</p>`;
const rows = (...names) =>
  `<table>${names.map((name) => `<tr id=row-${name}><td>${name}<td><button class=drop>Delete</button>`).join("")}</table>`;
const address = (name) =>
  `<fieldset><legend>${name}</legend><label>Street <input id=${name}-street></label></fieldset>`;
const icon = (name) => `<button class=tool><i class="${name}" style="display:block;width:9px;height:9px"></i></button>`;

test.for<[string, any, string, string]>([
  ["a hidden one", css("#pay"), "<button id=pay>Pay</button>", "<button id=pay-now hidden>Pay</button>"],
  ["one that does another job", css("button#pay"), "<button id=pay>Pay</button>", "<span id=pay>Pay</span>"],
  ["one of two alike", css("#a"), "<button id=a>Pay</button>", "<div><button>Pay</button><button>Pay</button></div>"],
  ["the next row's", css("#row-Ada .drop"), rows("Ada"), rows("Bob")],
  ["another section's", css("#billing-street"), address("billing"), address("shipping")],
  [
    "the wrapper of a control that now has its words",
    css("section > header"),
    "<section><header><h4>Sowing</h4><span>3 days</span></header></section>",
    "<details><summary><h4>Sowing</h4><span>3 days</span></summary><p>In rows</p></details>",
  ],
])("it is not sure of %s", async ([, link, before, after], { page }) => {
  expect(answerOf(await afterRedesign(page, app(before), app(after), link))).not.toMatch(/^sure/);
});

const links = "<a href=/a>Orders</a> <a href=/b>Stock</a>";
const story = `<main><h2>News</h2>${"<p>The beans are up</p>".repeat(9)}</main>`;
const list = (...names) => names.map((name) => `<div class=line>${name}</div>`).join("");
const link = (name) => (l) => l.getByRole("link", { name });

test.for<[string, any, string, string, string]>([
  [
    "a hook whose tag changed",
    css("h4#tag"),
    "<h4 id=tag>pets</h4>",
    "<div><h3 id=tag>pets</h3></div>",
    "sure locator('h3#tag')",
  ],
  [
    "a tag that is now one of several in its container",
    css(".found h3"),
    "<div class=found><h3>Radish</h3><p>Sow in March</p></div>",
    "<div class=found><p class=caption>Radish</p><p class=remark>Sow in March</p></div>",
    "likely locator('.found .caption')",
  ],
  [
    "a name that lost words",
    (l) => l.getByRole("heading", { name: "Request headers" }),
    "<h4>Request headers</h4>",
    "<h4>Headers</h4>",
    "likely getByRole('heading', { name: 'Headers' })",
  ],
  [
    "a name that lost its icon",
    button("★ Keep"),
    "<button>★ Keep</button>",
    "<div><button>Keep</button></div>",
    "likely getByRole('button', { name: 'Keep' })",
  ],
  [
    "a header that became a nav, and lost a link to the footer",
    { it: css("header"), "it.a": link("Orders"), "it.b": link("Stock"), "it.c": link("Help") },
    `<div><header>${links} <a href=/c>Help</a></header>${story}</div>`,
    `<div><nav>${links}</nav>${story}<a href=/c>Help</a></div>`,
    "sure locator('nav')",
  ],
  [
    "an icon of another set, in its place",
    css("button:has(.fa-floppy)"),
    icon("fa fa-floppy") + icon("fa fa-print"),
    `<span>${icon("bi bi-disk") + icon("bi bi-printer")}</span>`,
    "likely locator('button:has(.bi-disk)')",
  ],
  [
    "a child of a removed container",
    { box: css("#news"), it: css(".join") },
    `${story}<form id=news><h3>Newsletter</h3><input><button class=join>Send</button></form>`,
    `<form><h3>Complaints</h3><textarea></textarea><button>Send</button></form>${story}`,
    "removed",
  ],
  [
    "a list's container, by no row's words",
    css("#recent"),
    `<div id=recent>${list("Rake", "Hoe", "Spade")}</div><div>Tools</div>`,
    `<div>${list("Rake", "Hoe", "Spade")}</div><div>Tools</div>`,
    "likely locator('div:has(.line)')",
  ],
  [
    "a notice whose old wrapper is named more like it than it now is",
    css(".bed-empty"),
    "<div class=bed-empty-frame><div class=bed-empty>Nothing is sown</div></div>",
    "<div class=bed-empty-frame><div class=bed-note>Nothing is sown</div></div>",
    "sure locator('.bed-note')",
  ],
  [
    "a wrapper that has taken over its content's text",
    css(".bed-empty"),
    "<div class=bed-empty-frame><div class=bed-empty>Nothing is sown</div></div>",
    "<div class=bed-empty-frame>Nothing is sown</div>",
    "sure locator('.bed-empty-frame')",
  ],
  [
    "another button in a removed one's place",
    (l) => l.getByTestId("save"),
    "<button class=btn data-testid=save>Save</button>",
    "<button class=btn data-testid=close-account>Close account</button>",
    `likely getByTestId('close-account')`,
  ],
])("%s", async ([, paths, before, after, answer], { page }) => {
  expect(answerOf(await afterRedesign(page, app(before), app(after), paths))).toBe(answer);
});

test("the page's one h1 is found, though it is reworded in a new layout", async ({ page }) => {
  const after = `<nav><h2>Menu</h2>${links}</nav><div style="margin:300px"><h1>Hello there</h1></div>${story}`;
  const title = (l) => l.getByRole("heading", { name: "Dashboard", level: 1 });
  const answer = "likely getByRole('heading', { name: 'Hello there', level: 1 })";
  expect(answerOf(await afterRedesign(page, `<h1>Dashboard</h1><p>Figures</p>`, after, title))).toBe(answer);
  expect(answerOf(await diagnose(title(page)))).toBe(answer);
});

test("a row whose title is now on two of its parts is still the row, which holds the paths below it", async ({
  page,
}) => {
  const files = [
    ["seeds.csv", "2 KB"],
    ["beds.pdf", "7 KB"],
  ];
  const before = files.map(
    ([name, size]) => `<li title=${name}><b>${name}</b><i class=size>${size}</i><button>Open</button></li>`,
  );
  const after = files.map(
    ([name, size]) =>
      `<div role=listitem><b title=${name}>${name}</b><i class=size>${size}</i><button title="Open ${name}">Open</button></div>`,
  );
  const paths = { it: (l) => l.getByTitle("beds.pdf"), "it.size": css(".size") };
  const { suggestions } = await afterRedesign(
    page,
    `<ul>${before.join("")}</ul>`,
    `<div role=list>${after.join("")}</div>`,
    paths,
  );
  expect(await suggestions[0]?.locator.locator(".size").allTextContents()).toEqual(["7 KB"]);
});
