import { createRegistryWithAccessors } from "pomkit";
import { interleave, printHeading, printRatio, timed, withPage } from "./measure.js";

const REPEATS = 10_000;

function resolving(page) {
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("main").locator("main");
  add("main.account").getByRole("region", { name: "Account" });
  add("main.account.form").getByRole("form", { name: "Sign in" });
  add("main.account.form.row").getByTestId("row");
  add("main.account.form.row.user").getByLabel("Username");
  const byHand = () =>
    page
      .locator("main")
      .getByRole("region", { name: "Account" })
      .getByRole("form", { name: "Sign in" })
      .getByTestId("row")
      .getByLabel("Username");
  const repeat = (work) => timed(() => Array.from({ length: REPEATS }, work));
  return interleave([repeat(() => getNestedLocator("main.account.form.row.user")), repeat(byHand)]);
}

await withPage(async (page) => {
  printHeading("Registry");
  printRatio("Resolve a five-link path 10,000 times; build the chain by hand", await resolving(page), 1);
});
