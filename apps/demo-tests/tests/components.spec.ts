import { $getByRole, BrowserInstance, usePage } from "pomkit";
import { todoApp } from "../components/todo-app";
import { expect, test } from "./fixtures";

test("a component tree drives TodoMVC", async ({ goto }) => {
  await goto("/todomvc/react/");
  await todoApp.add("Buy tea", "Boil water", "Wash cups");

  await todoApp.items.hasText("Boil water").checkbox.check();
  await todoApp.items.first().delete();

  await todoApp.items.title.expect().toHaveText(["Boil water", "Wash cups"]);
  await todoApp.remaining.expect().toHaveText("1 item left");
});

test("elements follow a popup, and come back when it closes", async ({ goto }) => {
  const heading = $getByRole("heading");
  await goto("/");

  await BrowserInstance.followPopup(() => $getByRole("link", { name: "Help" }).click());
  await heading.expect().toHaveText("How to brew");

  await BrowserInstance.currentPage.close();
  await heading.expect().toHaveText("Tea shop");
});

test("two users keep their own lists at the same time", async ({ page, browser }) => {
  const guest = await browser.newPage();
  const keepList = async (...titles: string[]) => {
    await BrowserInstance.currentPage.goto("/todomvc/vue/");
    await todoApp.add(...titles);
  };

  await Promise.all([
    usePage(page, () => keepList("Buy tea", "Boil water")),
    usePage(guest, () => keepList("Buy coffee")),
  ]);

  await expect(todoApp.on(page).items.title.locator).toHaveText(["Buy tea", "Boil water"]);
  await expect(todoApp.on(guest).items.title.locator).toHaveText(["Buy coffee"]);
  await guest.close();
});
