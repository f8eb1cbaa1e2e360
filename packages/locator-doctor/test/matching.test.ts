/* eslint-disable @typescript-eslint/no-restricted-imports -- the matching is pure so that it can be tested with no page, and is not exported */
import { linkFacts } from "@pomkit/page-reader";
import { expect, test } from "vitest";
import { pageKey } from "../src/memory/record";
import { Lexicon } from "../src/suggestions/match/lexicon";
import { choose, rank } from "../src/suggestions/match/rank";
import { ANYTHING } from "../src/meaning/wanted";

const blank = { label: "", near: "", box: [0, 0, 9, 9], visible: true, exposed: true, attributes: {} };

test("matching needs facts and no browser", () => {
  const body = { ...blank, key: 0, parent: -1, tag: "body", path: "/html/body", ariaRole: "", fullName: "", text: "" };
  const buttons = ["Print", "Save draft", "Delete draft"].map((text, index) => ({
    ...blank,
    ...{ key: index + 1, parent: 0, tag: "button", path: `/html/body/button[${index + 1}]` },
    ...{ ariaRole: "button", fullName: text, text },
  }));
  const scene = { lexicon: new Lexicon(linkFacts([body, ...buttons] as never)) };
  const chosenFor = (text) => {
    const lost = { wanted: { ...ANYTHING, kind: { role: "button" }, text } };
    return choose(scene, lost, rank(scene, lost), new Set()).map((item) => item.text);
  };
  expect(["Save changes", "Remove draft", "Share"].map((text) => chosenFor(text)[0])).toEqual([
    "Save draft",
    "Delete draft",
    undefined,
  ]);
});

test.for([
  ["http://127.0.0.1:4321/orders/7/?token=x#top", "/orders/:id"],
  ["https://shop.test/#/users/ada@shop.test/edit?tab=2", "/#/users/:id/edit"],
  ["https://shop.test/page2.html;jsessionid=abc", "/page2.html"],
  ["file:///home/ada/site/index.html", "/index.html"],
  ["data:text/html,<p>secret", ""],
])("%s is remembered as the page %j", ([url, page]) => {
  expect(pageKey(url)).toBe(page);
});
