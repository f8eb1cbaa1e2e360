import { expect, test } from "pomkit";
import { Editor, TRAY } from "./editor.js";

test.beforeEach(({ page }) => new Editor(page).open());

test("renaming a node enables Deploy", async ({ page }) => {
  const editor = new Editor(page);
  await expect(editor.deploy).toHaveClass(/disabled/);
  await editor.edit("log");
  await page.locator("#node-input-name").fill("Audit");
  await page.locator(TRAY.done).click();
  await expect(page.locator("#log")).toContainText("Audit");
  await expect(editor.deploy).not.toHaveClass(/disabled/);
});

test("Cancel closes the tray and keeps the name", async ({ page }) => {
  const editor = new Editor(page);
  await editor.edit("log");
  await expect(editor.tray).toContainText("Edit debug node");
  await page.getByRole("textbox", { name: "Name" }).fill("Audit");
  await page.locator(TRAY.cancel).click();
  await expect(page.locator(".editor-tray")).toHaveCount(0);
  await expect(page.locator("#log")).toContainText("Order log");
});

test("a node is deleted from its tray", async ({ page }) => {
  await expect(page.locator(".nodegroup")).toHaveCount(2);
  await new Editor(page).edit("log");
  await page.locator(TRAY.remove).click();
  await expect(page.locator(".nodegroup")).toHaveCount(1);
});

test("an injected message reaches the debug sidebar, which can be cleared", async ({ page }) => {
  await page.locator("#red-ui-tab-debug-link-button").click();
  await page.locator("#order .node_button_button").click();
  const messages = page.locator(".debug-message");
  await expect(messages).toContainText("Sencha");
  await page.locator("#debug-tab-clear").click();
  await expect(messages).toHaveCount(0);
});

test("the search finds a node by its name", async ({ page }) => {
  await new Editor(page).choose("search");
  await page.getByPlaceholder("search your flows").pressSequentially("log");
  await expect(page.locator(".red-ui-search-result")).toHaveCount(1);
});

test("pasted nodes are imported", async ({ page }) => {
  await page.keyboard.press("Control+i");
  const json = page.locator("#clipboard-import");
  await json.fill('[{"id":"note","type":"comment","name":"Imported note","x":200,"y":200,"wires":[]}]');
  await json.press("End");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(page.getByText("Imported note").first()).toBeVisible();
});

test("the import dialog can be cancelled", async ({ page }) => {
  await page.keyboard.press("Control+i");
  await page.waitForSelector("#clipboard-dialog");
  await page.click("#clipboard-dialog-cancel");
  await page.waitForSelector("#clipboard-dialog", { state: "hidden" });
  await expect(page.getByText("Import nodes")).toBeHidden();
});
