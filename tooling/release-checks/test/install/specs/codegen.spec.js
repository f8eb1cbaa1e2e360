import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

test("writes a page object and an index", () => {
  mkdirSync("pages", { recursive: true });
  writeFileSync(
    "shop.html",
    '<main><button>Buy</button><iframe sandbox srcdoc="<button>Pay</button>"></iframe></main>',
  );
  execSync("npx --no pomkit-codegen page shop.html --out pages/shop.ts && npx --no generate-index pages");
  expect(readFileSync("pages/shop.ts", "utf8")).toContain('getByRole("button", { name: "Buy" })');
  expect(readFileSync("pages/shop.ts", "utf8")).toContain('getByRole("button", { name: "Pay" })');
  expect(readFileSync("pages/index.ts", "utf8")).toContain("./shop");
});
