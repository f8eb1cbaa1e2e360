import { PageObject, type Page } from "pomkit";

type Paths =
  | "toolbar"
  | "toolbar.sort"
  | "toolbar.showSearch"
  | "toolbar.search"
  | "list"
  | "list.file"
  | "sharing"
  | "sharing.days"
  | "sharing.create"
  | "sharing.result"
  | "publishing"
  | "publishing.rights"
  | "publishing.publish"
  | "trash"
  | "trash.empty";

export class FilesPage extends PageObject<Paths> {
  constructor(page: Page) {
    super(page, "", "/files");
  }

  protected defineLocators() {
    this.add("toolbar").locator("main > header");
    this.add("toolbar.sort").getByLabel("Sort by");
    this.add("toolbar.showSearch").getByRole("button", { name: "Show search" });
    this.add("toolbar.search").getByPlaceholder("Search files");
    this.add("list").getByRole("list", { name: "Files" });
    this.add("list.file").getByRole("listitem").many();
    this.add("sharing").getByRole("region", { name: "Sharing" });
    this.add("sharing.days").getByLabel("Days until it expires");
    this.add("sharing.create").getByRole("button", { name: "Create link" });
    this.add("sharing.result").getByRole("status");
    this.add("publishing").getByRole("region", { name: "Publishing" });
    this.add("publishing.rights").getByRole("checkbox", { name: "I own the rights" });
    this.add("publishing.publish").getByRole("button", { name: "Publish folder" });
    this.add("trash").getByRole("region", { name: "Trash" });
    this.add("trash.empty").getByRole("button", { name: "Empty trash" });
  }

  async search(text: string) {
    await this.getNestedLocator("toolbar.showSearch").click();
    await this.getNestedLocator("toolbar.search").fill(text);
  }

  async shareFor(days: number) {
    await this.getNestedLocator("sharing.days").fill(String(days));
    await this.getNestedLocator("sharing.create").click();
  }

  async emptyTrash() {
    await this.getNestedLocator("trash.empty").click();
  }
}
