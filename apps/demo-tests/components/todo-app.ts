import { $, $getByPlaceholder, $getByRole } from "pomkit";

/** TodoMVC as a component tree. It holds no page, so one constant serves every test and every user. */
export const todoApp = $("#todoapp").with({
  input: $getByPlaceholder("What needs to be done?"),
  items: $("#todo-list > li")
    .many()
    .with({
      title: $("label"),
      checkbox: $getByRole("checkbox"),
      deleteButton: $(".destroy"),
      async delete() {
        await this.hover();
        await this.deleteButton.click();
      },
    }),
  remaining: $("#todo-count"),
  async add(...titles: string[]) {
    for (const title of titles) {
      await this.input.fill(title);
      await this.input.press("Enter");
    }
  },
});
