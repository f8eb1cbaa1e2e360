/* eslint-disable @typescript-eslint/no-restricted-imports -- it is pure, and is not exported */
import { expect, test } from "vitest";
import { pageKey } from "../src/memory/page-key";

test.for([
  ["http://127.0.0.1:4321/orders/7/?token=x#top", "/orders/:id"],
  ["https://shop.test/#/users/ada@shop.test/edit?tab=2", "/#/users/:id/edit"],
  ["https://shop.test/page2.html;jsessionid=abc", "/page2.html"],
  ["file:///home/ada/site/index.html", "/index.html"],
  ["data:text/html,<p>secret", ""],
])("%s is remembered as the page %j", ([url, page]) => {
  expect(pageKey(url)).toBe(page);
});
