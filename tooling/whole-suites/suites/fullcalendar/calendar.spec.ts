import { expect, test } from "pomkit";
import { Calendar } from "./calendar.js";

test.beforeEach(({ page }) => page.goto("/"));

test("the next month follows", async ({ page }) => {
  const calendar = new Calendar(page);
  await calendar.next.click();
  await expect(calendar.title).toHaveText("April 2024");
});

test("the month before has no events", async ({ page }) => {
  await expect(page.getByText("Tasting")).toBeVisible();
  await page.click(".fc-prev-button");
  await expect(page.getByText("Tasting")).toBeHidden();
});

test("Today comes back to this month", async ({ page }) => {
  const calendar = new Calendar(page);
  await calendar.next.click();
  await calendar.today.click();
  const title = page.locator(".fc-center h2");
  await expect(title).toHaveText("March 2024");
});

test("today's cell is marked", async ({ page }) => {
  await expect(page.locator("td.fc-day.fc-today")).toHaveAttribute("data-date", "2024-03-13");
});

test("an event shows its time", async ({ page }) => {
  const event = page.locator(".fc-event").filter({ hasText: "Tasting" });
  await expect(event.locator(".fc-time")).toHaveText("10a");
});

test("the month has seven columns", async ({ page }) => {
  await expect(page.locator(".fc-day-header")).toHaveCount(7);
});

test("the week has a row for whole days", async ({ page }) => {
  await new Calendar(page).show("agendaWeek");
  await expect(page.getByText("all-day")).toBeVisible();
});

test("the list has the week's events", async ({ page }) => {
  await page.getByRole("button", { name: "list" }).click();
  await expect(page.locator(".fc-list-item-title")).toHaveText(["Tasting", "Stocktaking"]);
});

test("the notice of an empty week goes with that week", async ({ page }) => {
  const calendar = new Calendar(page);
  await calendar.show("listWeek");
  await calendar.next.click();
  const notice = page.locator(".fc-list-empty");
  await expect(notice).toHaveText("No events to display");
  await page.getByRole("button", { name: "prev" }).click();
  await expect(page.locator(".fc-list-empty")).toHaveCount(0);
});
