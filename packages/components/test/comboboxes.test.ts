import { $, $combobox, $getByLabel, Combobox } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { test } from "./on-page";

const options =
  '<option value="" disabled selected hidden>Pick<option>Tea<option>Green tea<optgroup label="More"><option disabled>Milk<option>Coffee</optgroup>';
const native = (attributes = "") =>
  `<select><option>Tea</select><label>Drink <select id="c" ${attributes}>${options}</select></label>`;
const drink = $combobox("#c");
const quick = { timeout: 3000 };

/** A button whose list comes late, at the end of the page, and marks the option that has the focus. */
const aria = ({ isLinked = true, obeys = true } = {}) => `
  <ul role="listbox"><li role="option" onclick="document.title = 'decoy'">Tea</li></ul>
  <input id="other"><dialog open style="position:static"><button id="c" role="combobox" aria-expanded="false" ${isLinked ? 'aria-controls="list"' : ""}>Pick</button></dialog>
  <script>{
    const control = document.getElementById("c");
    const close = () => { control.ariaExpanded = false; document.getElementById("list")?.remove(); };
    control.onblur = close;
    control.onkeydown = ({ key }) => key === "Escape" && control.parentElement.close();
    control.onclick = () => {
      control.ariaExpanded = true;
      setTimeout(() => {
        document.body.insertAdjacentHTML("beforeend", '<ul id="list" role="listbox"><li role="option" aria-selected="true">Coffee<li role="option">Tea</ul>');
        const list = document.getElementById("list");
        list.onmousedown = (event) => event.preventDefault();
        list.onclick = ({ target }) => { if (${obeys}) control.textContent = target.textContent; close(); };
      }, 200);
    };
  }</script>`;

test("a native select is chosen in by whole text or by pattern", async ({ page }) => {
  await page.setContent(native());
  expect([await drink.chosen(), await drink.options()]).toEqual([[], ["Tea", "Green tea", "Milk", "Coffee"]]);
  await drink.choose("Tea");
  expect(await drink.inputValue()).toBe("Tea");
  await $combobox($getByLabel("Drink")).choose(/^G/g);
  expect(await $combobox("label").chosen()).toEqual(["Green tea"]);
});

test("a native select that takes several keeps what is chosen, and waits for a late option", async ({ page }) => {
  await page.setContent(native("multiple").replace(" selected", ""));
  await drink.choose(["Tea", "Coffee"]);
  const late = drink.choose("Juice");
  await drink.evaluate((select) => select.append(new Option("Juice")));
  await late;
  expect(await drink.chosen()).toEqual(["Tea", "Coffee", "Juice"]);
});

test.for([true, false])(
  "a late list is told from another, linked: %s, and its dialog stays open",
  async (isLinked, { page }) => {
    await page.setContent(aria({ isLinked }));
    await page.locator("#other").focus();
    expect([await drink.options(), await drink.chosen()]).toEqual([["Coffee", "Tea"], []]);
    expect(await page.evaluate(() => document.activeElement!.id)).toBe("other");
    await drink.choose("Tea");
    expect([await drink.chosen(), await page.title(), await drink.isVisible()]).toEqual([["Tea"], "", true]);
  },
);

test("a combobox follows refinements, and can be extended", async ({ page }) => {
  await page.setContent(native());
  class Drink extends Combobox {
    wakeUp() {
      return this.choose("Coffee");
    }
  }
  const { inLabel } = $("label").with({ inLabel: new Drink("select") });
  await inLabel.wakeUp();
  expect(await $combobox("select").last().chosen()).toEqual(["Coffee"]);
});

test.for<[string, string, () => Promise<unknown>, string]>([
  [
    "POMKIT_NO_OPTION",
    native(),
    () => drink.choose("tea", quick),
    'Its options are "Tea", "Green tea", "Milk", "Coffee".',
  ],
  ["POMKIT_AMBIGUOUS_OPTION", native(), () => drink.choose(/tea/i), '2 options that match /tea/i: "Tea", "Green tea".'],
  ["POMKIT_TIMEOUT", native(), () => drink.choose("Milk", quick), "is disabled."],
  [
    "POMKIT_TIMEOUT",
    aria({ obeys: false }),
    () => drink.choose("Tea", { timeout: 8000 }),
    'does not show "Tea" after a click',
  ],
  ["POMKIT_TIMEOUT", "", () => drink.chosen(quick), "no visible combobox matches"],
  ["POMKIT_NOT_A_COMBOBOX", '<p id="c">Tea</p>', () => drink.options(quick), 'but it matches <p id="c">.'],
  ["POMKIT_NOT_A_COMBOBOX", native(), () => $combobox("body").choose("Tea"), "but it matches 2 of them."],
  ["POMKIT_INVALID_ARGUMENT", native(), () => drink.choose(["Tea", "Coffee"]), "takes one option at a time"],
  ["POMKIT_INVALID_ARGUMENT", "", () => drink.choose([]), "a string or a RegExp"],
])("%s (case %$) says what is there", async ([code, markup, call, message], { page }) => {
  await page.setContent(markup);
  expect(await errorOf(call)).toMatchObject({ code, message: expect.stringContaining(message) });
});
