import { FRAMEWORKS, TodoPage } from "../pages/todo.page";
import { expect, test } from "./fixtures";

for (const framework of FRAMEWORKS) {
  test(`${framework}: add, complete, filter and delete`, async ({ page, log }) => {
    const todos = new TodoPage(page, framework);
    await todos.navigation.gotoThisPage();

    await todos.addTodos("Buy tea", "Boil water", "Wash cups");
    await expect(todos).toHaveValidLocators();

    await todos.complete("Boil water");
    await expect(todos.getNestedLocator("app.footer.count")).toHaveText("2 items left");

    await todos.show("Active");
    await expect(page).toHaveURL(/#\/active$/);
    await expect(todos.titles).toHaveText(["Buy tea", "Wash cups"]);
    await todos.show("Completed");
    await expect(todos.titles).toHaveText(["Boil water"]);

    await todos.show("All");
    await todos.delete("Buy tea");
    await expect(todos.titles).toHaveText(["Boil water", "Wash cups"]);
    log.info("Left on the list:", await todos.titles.allTextContents());
  });
}
