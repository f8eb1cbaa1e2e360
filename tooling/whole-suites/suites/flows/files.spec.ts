import { test as base, expect, pageFixtures } from "pomkit";
import { FilesPage } from "./pages/files.js";

const test = base.extend(pageFixtures({ files: FilesPage }));

test.beforeEach(({ files }) => files.navigation.gotoThisPage());

test("the files start in the order of their names", async ({ files }) => {
  await expect(files.getNestedLocator("list.file")).toHaveText(["budget.xlsx", "logo.png", "notes.txt"]);
});

test("a link lasts for a month", async ({ files }) => {
  await files.shareFor(30);
  await expect(files.getNestedLocator("sharing.result")).toHaveText("The link works for 30 days");
});

test("the trash is emptied", async ({ files }) => {
  await files.emptyTrash();
  await expect(files.getNestedLocator("trash")).toContainText("0 files in the trash");
});

test("the largest file comes first", async ({ files }) => {
  await files.getNestedLocator("toolbar.sort").selectOption("Largest first");
  await expect(files.getNestedLocator("list.file")).toHaveText(["logo.png", "budget.xlsx", "notes.txt"]);
});

test("a file is found by its name", async ({ files }) => {
  await files.search("notes");
  await expect(files.getNestedLocator("list.file")).toHaveText(["notes.txt"]);
});

test("the folder is published", async ({ files }) => {
  await files.getNestedLocator("publishing.rights").check();
  await files.getNestedLocator("publishing.publish").click();
  await expect(files.getNestedLocator("publishing")).toContainText("This folder is public");
});
