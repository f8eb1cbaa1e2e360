import type { Locator, Page } from "@playwright/test";

export const TRAY = { done: "#node-dialog-ok", cancel: "#node-dialog-cancel", remove: "#node-dialog-delete" };

export class Editor {
  private readonly page: Page;
  readonly deploy: Locator;
  readonly menu: Locator;
  readonly tabs: Locator;

  constructor(page: Page) {
    this.page = page;
    this.deploy = page.locator("#btn-deploy");
    this.menu = page.locator("#btn-sidemenu");
    this.tabs = page.locator("#workspace-tabs li");
  }

  get tray() {
    return this.page.locator(".editor-tray");
  }

  async open() {
    await this.page.goto("/");
    await this.page.waitForURL(/#flow\//);
  }

  async choose(item: string) {
    await this.menu.click();
    await this.page.locator(`#menu-item-${item}`).click();
  }

  async edit(id: string) {
    await this.page.locator(`#${id}`).dblclick();
  }
}
