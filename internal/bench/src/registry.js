import { runInThisContext } from "node:vm";
import { onResolve } from "@pomkit/locator-registry/core";
import { createRegistryWithAccessors } from "pomkit";
import { interleave, printHeading, printRatio, timed, withPage } from "./measure.js";

const REPEATS = 10_000;
// As real literals: the engine interns those, and keeps a string that was joined from parts in its parts.
const literals = (make) => runInThisContext(JSON.stringify(Array.from({ length: 1000 }, (_, index) => make(index))));
const paths = literals((index) => `main.section@s${index % 50}.button@b${index}`);
const names = literals((index) => `Button ${index}`);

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

function registering(page) {
  const register = () => {
    const { add } = createRegistryWithAccessors(page);
    paths.forEach((path, index) => add(path).getByRole("button", { name: names[index] }));
  };
  const byHand = () => names.map((name) => page.getByRole("button", { name }));
  return interleave([timed(register), timed(byHand)], { rounds: 2001, warmUp: 100 });
}

await withPage(async (page) => {
  printHeading("Registry");
  printRatio("Resolve a five-link path 10,000 times; build the chain by hand", await resolving(page), 1);
  printRatio("Register 1,000 paths; build 1,000 Locators", await registering(page), 0.5);
  onResolve(() => {});
  printRatio("The same while diagnosis is on", await registering(page));
});
