import type { Page } from "@playwright/test";
import { defineLocators, PageObject, step, type PathsOf } from "pomkit";

export const FRAMEWORKS = ["vanillajs", "react", "vue", "backbone"] as const;

const locators = defineLocators({
  app: (l) => l.getById("todoapp"),
  "app.heading": (l) => l.getByRole("heading", { name: "todos" }),
  "app.input@new": (l) => l.getByPlaceholder("What needs to be done?"),
  "app.list": (l) => l.getById("todo-list"),
  "app.list.item": (l) => l.getByRole("listitem").many(),
  "app.list.item.checkbox": (l) => l.getByRole("checkbox"),
  "app.list.item.title": (l) => l.locator("label"),
  "app.list.item.button@delete": (l) => l.locator(".destroy"),
  "app.footer": (l) => l.getById("footer"),
  "app.footer.count": (l) => l.getById("todo-count"),
  "app.footer.link@All": (l) => l.getByRole("link", { name: "All" }),
  "app.footer.link@Active": (l) => l.getByRole("link", { name: "Active" }),
  "app.footer.link@Completed": (l) => l.getByRole("link", { name: "Completed" }),
});

/** One page object for every framework's build of TodoMVC. */
export class TodoPage extends PageObject<PathsOf<typeof locators>> {
  constructor(page: Page, framework: (typeof FRAMEWORKS)[number]) {
    super(page, "", `/todomvc/${framework}/`);
  }

  protected defineLocators() {
    this.locatorRegistry.addAll(locators);
  }

  protected override pageActionsToPerformAfterNavigation() {
    return [() => this.getNestedLocator("app.input@new").waitFor()];
  }

  get titles() {
    return this.getNestedLocator("app.list.item.title");
  }

  @step((...titles) => `Add ${titles.join(", ")}`)
  async addTodos(...titles: string[]) {
    for (const title of titles) {
      await this.getNestedLocator("app.input@new").fill(title);
      await this.getNestedLocator("app.input@new").press("Enter");
    }
  }

  @step((title) => `Complete ${title}`)
  async complete(title: string) {
    await this.inItem(title, "app.list.item.checkbox").check();
  }

  @step((title) => `Delete ${title}`)
  async delete(title: string) {
    await this.inItem(title, "app.list.item.title").hover();
    await this.inItem(title, "app.list.item.button@delete").click();
  }

  @step((filter) => `Show ${filter}`)
  async show(filter: "All" | "Active" | "Completed") {
    await this.getNestedLocator(`app.footer.link@${filter}`).click();
  }

  /** A query narrows one link of a chain, and leaves the registry as it is. */
  private inItem(title: string, path: `app.list.item.${"checkbox" | "title" | "button@delete"}`) {
    return this.getLocatorSchema(path).filter("app.list.item", { hasText: title }).getNestedLocator();
  }
}
