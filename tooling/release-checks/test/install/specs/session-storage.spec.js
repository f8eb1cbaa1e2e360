import { expect } from "@playwright/test";
import { test } from "@pomkit/session-storage";

test("seeds the first script, once", async ({ page, sessionStorage }) => {
  const body = "<script>document.title = sessionStorage.token; sessionStorage.clear()</script>";
  await page.route("**", (route) => route.fulfill({ contentType: "text/html", body }));
  await sessionStorage.setOnNextNavigation({ token: "abc" });
  await page.goto("http://localhost/");
  await expect(page).toHaveTitle("abc");
  await page.reload();
  await expect(page).toHaveTitle("undefined");
});
