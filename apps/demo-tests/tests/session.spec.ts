import { expect, test } from "./fixtures";

test("starts logged in, without a visit to the provider", async ({ page, homePage, baseURL }) => {
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));

  await homePage.navigation.gotoThisPage();

  await expect(homePage.getNestedLocator("header.status")).toContainText("Signed in");
  expect([...origins]).toEqual([baseURL]);
});

test("stays logged out after logging out", async ({ page, homePage }) => {
  await homePage.navigation.gotoThisPage();
  await homePage.logOut();

  await page.reload();
  await expect(homePage.getNestedLocator("header.status")).toHaveText("Signed out");
  await homePage.getNestedLocator("header.nav.link@orders").click();
  await homePage.navigation.expectAnotherPage();
  await expect(homePage.getNestedLocator("header.status")).toHaveText("Signed out");
  expect(await homePage.sessionStorage.get()).toEqual({});
});
