import type { Locator, Page } from "@playwright/test";

export class TeamPage {
  private readonly page: Page;
  readonly members: Locator;
  readonly notice: Locator;
  readonly policy: Locator;
  readonly tokens: Locator;
  readonly defaultRole: Locator;
  readonly twoFactor: Locator;
  readonly revokeButton: Locator;

  constructor(page: Page) {
    this.page = page;
    this.members = page.getByRole("rowheader");
    this.notice = page.locator("p[role=status]");
    this.policy = page.getByTestId("policy");
    this.tokens = page.getByTestId("tokens");
    this.defaultRole = page.getByLabel("Default role");
    this.twoFactor = page.getByRole("switch", { name: "Require two-factor sign-in" });
    this.revokeButton = page.getByRole("button", { name: "Revoke all tokens" });
  }

  row(email: string) {
    return this.page.getByRole("row", { name: email });
  }

  async resetPassword(email: string) {
    await this.row(email).getByRole("button", { name: "Reset password" }).click();
  }

  async remove(email: string) {
    await this.row(email).getByRole("button", { name: "Remove" }).click();
  }

  async invite(email: string) {
    await this.page.getByPlaceholder("Email address").fill(email);
    await this.page.getByRole("button", { name: "Next" }).click();
    await this.page.getByRole("button", { name: "Send invitation" }).click();
  }

  async setDefaultRole(label: string) {
    await this.defaultRole.selectOption({ label });
  }

  async requireTwoFactor() {
    await this.twoFactor.check();
  }
}
