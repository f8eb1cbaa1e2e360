/* eslint-disable @typescript-eslint/no-restricted-imports -- the rules' names are not exported */
import { diagnose, remember } from "@pomkit/locator-doctor";
import { locatorTree } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import { sharedPageTest as test } from "@pomkit/test-support";
import { describe, expect } from "vitest";
import { examine } from "../src/diagnosis/examine";
import { Probe } from "../src/probe";
import { DOUBTS, SUSPICIONS } from "../src/suggestions/match/doubts";
import { GROUNDS } from "../src/suggestions/match/confidence";
import { registryOn } from "./login-page";
import { afterRedesign, answerOf, button, css } from "./redesign";

/** The link, or the paths; the page before and after; and the action that failed. */
type Case = [link: any, before: string, after: string, action?: string];

const app = (html) => `<h1>Editor</h1><p>Draft of today</p>${html}<p>All changes are kept</p>`;
const rows = (...names) =>
  `<table>${names.map((name) => `<tr id=row-${name}><td>${name}<td><button class=drop>Delete</button>`).join("")}</table>`;
const address = (name) =>
  `<fieldset><legend>${name}</legend><label>Street <input id=${name}-street></label></fieldset>`;
const icon = (name) => `<button class=tool><i class="${name}" style="display:block;width:9px;height:9px"></i></button>`;

async function findingOf(page, [link, before, after, action]: Case) {
  const registry = await registryOn(page, app(before), typeof link === "function" ? { it: link } : link);
  const memory = await remember(registry);
  await page.setContent(app(after));
  const tree = registry[locatorTree]();
  const chain = tree.chain(tree.paths().find((path) => /(^|\.)it$/.test(path)));
  return (
    await examine({ probe: new Probe(new CallSite(findingOf), 0), tree, root: tree.root(), chain, memory, action })
  ).finding!;
}

const FOR: Record<keyof typeof GROUNDS, Case> = {
  keepsItsId: [css(".go"), "<button id=run class=go>Run</button>", "<div><button id=run>Execute</button></div>"],
  keepsItsMark: [
    css(".run-button"),
    "<button class=run-button></button><button class=run-log></button>",
    "<div><button class=editor-run-log></button><button class=editor-run-button></button></div>",
  ],
  keepsItsHook: [css("#a"), "<input id=a name=town>", "<div><input name=town></div>"],
  keepsItsOwnClass: [
    css("[max='23']"),
    "<input max=23 class=hour><input class=minute>",
    "<div><input class=hour><input class=minute></div>",
  ],
  keepsItsName: [css("#b2"), "<button id=b2>Send</button>", "<div><a href=#>Send</a></div>"],
  keepsMostOfItsName: [
    button("Copy", { exact: true }),
    "<button>Copy</button><button>Print</button>",
    "<div><button>Copy link (Ctrl-C)</button><button>Print</button></div>",
  ],
  holdsItsChildren: [
    { it: css(".login"), "it.user": (l) => l.getByLabel("User") },
    "<div class=login><label>User <input></label><button>Go</button></div>",
    "<form><label>User <input></label><button>Go</button></form>",
  ],
  keepsItsLooks: [css("#a"), "<textarea id=a></textarea>", "<textarea></textarea>"],
};

const AGAINST: Record<keyof typeof DOUBTS | keyof typeof SUSPICIONS, Case> = {
  isHidden: [css("#pay"), "<button id=pay>Pay</button>", "<button id=pay-now hidden>Pay</button>"],
  doesAnotherJob: [css("button#pay"), "<button id=pay>Pay</button>", "<span id=pay>Pay</span>"],
  hasACloseRival: [css("#a"), "<button id=a>Pay</button>", "<div><button>Pay</button><button>Pay</button></div>"],
  isOutsideItsParent: [
    { form: css("form"), "form.it": button("Send") },
    "<form><input><button>Send</button></form>",
    "<form><input></form><button>Send</button>",
  ],
  stoodBesideIt: [
    css(".go"),
    "<button class=go>Drop draft</button><button>Drop all drafts</button>",
    "<button class=go>Drop all drafts</button><a class=go href=#>Print</a>",
  ],
  mayBeItsTwin: [css("#row-Ada .drop"), rows("Ada"), rows("Bob")],
  liesInAnotherSection: [css("#billing-street"), address("billing"), address("shipping")],
  mayBeItsEcho: [
    (l) => l.getByRole("heading", { name: "Reports" }),
    "<h2>Reports</h2>",
    "<div><span>Reports</span> <i></i></div>",
  ],
};

describe("the matcher is confident", () => {
  test.for(Object.entries(FOR))("if it %s", async ([rule, example], { page }) => {
    const { suggestions, evidence } = await findingOf(page, example);
    expect(evidence).toEqual({ grounds: expect.arrayContaining([rule]), doubts: [] });
    expect(suggestions?.[0]?.doubts.map(({ kind }) => kind)).not.toContain("match");
  });

  test.for(Object.entries(AGAINST))("unless it %s", async ([rule, example], { page }) => {
    const { suggestions, evidence } = await findingOf(page, example);
    expect(evidence?.doubts).toContain(rule);
    expect(suggestions?.[0]?.doubts.map(({ kind }) => kind)).toContain("match");
  });

  test("and every rule has its example", () => {
    expect(Object.keys({ ...FOR, ...AGAINST })).toEqual(Object.keys({ ...GROUNDS, ...DOUBTS, ...SUSPICIONS }));
  });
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
