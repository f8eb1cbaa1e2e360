import { expect, test as setup } from "./fixtures";
import { USER_SESSION } from "./sessions";

setup("log in once", async ({ homePage }) => {
  await homePage.navigation.gotoThisPage();
  await homePage.logIn();
  const { origins } = await homePage.sessionStorage.save(USER_SESSION);
  expect(origins[0]?.sessionStorage.map(({ name }) => name)).toContainEqual(expect.stringMatching(/^oidc\.user:/));
});
