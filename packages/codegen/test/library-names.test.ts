import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { generate } from "./generated";

test("no path has a name that a library or a build has generated", async ({ page }) => {
  const button = (attributes) => `<button ${attributes}><svg width="9" height="9"></svg></button>`;
  const { paths } = await generate(
    page,
    `<main><h1>Cart</h1>${[
      button(`class="mantine-focus-auto m_87cf2631 mantine-UnstyledButton-root" id="mantine-qaserodiu"`),
      button(`class="mantine-focus-auto mantine-Burger-root m_87cf2631 mantine-UnstyledButton-root"`),
      button(`class="Cart_remove__aeiou"`),
      button(`class="share sc-beySPh gaXoui"`),
    ].join("<hr>")}</main>`,
  );
  expect(paths.filter((path) => path.includes("button"))).toEqual([
    "main.button",
    "main.button@burger",
    "main.button@cartRemove",
    "main.button@share",
  ]);
});
