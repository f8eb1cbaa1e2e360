import { test as base, expect } from "pomkit";
import { TeamPage } from "./pages/team.js";

const test = base.extend<{ team: TeamPage }>({
  team: async ({ page }, use) => {
    await page.goto("/team");
    await use(new TeamPage(page));
  },
});

test("the team has three members", async ({ team }) => {
  await expect(team.members).toHaveCount(3);
});

test("a password is reset", async ({ team }) => {
  await team.resetPassword("bob@example.com");
  await expect(team.notice).toHaveText("A reset link went to bob@example.com");
});

test("two factors are required", async ({ team }) => {
  await team.requireTwoFactor();
  await expect(team.policy).toContainText("with two factors");
});

test("a member is removed", async ({ team }) => {
  await team.remove("cleo@example.com");
  await expect(team.members).toHaveText(["ada@example.com", "bob@example.com"]);
});

test("every token is revoked", async ({ team }) => {
  await team.revokeButton.click();
  await expect(team.tokens).toHaveText("0 active tokens");
});

test("new members join as editors", async ({ team }) => {
  await team.setDefaultRole("Editor");
  await expect(team.policy).toContainText("join as Editor");
});

test("someone is invited", async ({ team }) => {
  await team.invite("dan@example.com");
  await expect(team.members.last()).toHaveText("dan@example.com");
});
