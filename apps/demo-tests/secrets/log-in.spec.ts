import { expect, test } from "../tests/fixtures";

test("logs in and out", async ({ page, homePage }, testInfo) => {
  await homePage.navigation.gotoThisPage();
  await homePage.logIn();

  const { origins } = await homePage.sessionStorage.save(testInfo.outputPath("user.session.json"));
  const stored = origins[0]?.sessionStorage.find(({ name }) => name.startsWith("oidc.user:"));
  const user = JSON.parse(stored?.value ?? "") as { access_token: string; profile: { iss: string } };
  const headers = { authorization: `Bearer ${user.access_token}` };
  await expect(await page.request.get(`${user.profile.iss}/userinfo`, { headers })).toBeOK();

  await homePage.logOut();
});
