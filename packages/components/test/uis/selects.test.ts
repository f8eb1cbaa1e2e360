import { $, $combobox, $getByRole } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { describe, expect } from "vitest";
import { test } from "../on-page";
import { servePages } from "./open";
import { FRUITS, MANY } from "./pages/choices.js";

const WIDGETS = [
  ["mui-select.jsx", ""],
  ["mui-select.jsx", "search"],
  ["antd-select.jsx", ""],
  ["element-plus-select.js", ""],
  ["shoelace-select.js", ""],
  ["react-select.jsx", ""],
  ["react-select.jsx", "search"],
  ["radix-select.jsx", ""],
  ["radix-select.jsx", "late"],
  ["mantine-select.jsx", ""],
  ["mantine-select.jsx", "search"],
] as const;

const open = servePages([...new Set(WIDGETS.map(([file]) => file))]);
const patient = (target) => Object.assign($combobox(target), { timeout: 30_000 });
const first = patient($getByRole("combobox", { name: "First" }));
const second = patient($("#root > :not(style)").last());
const valuesIn = (page) => page.evaluate(() => (window as any).values ?? {});
const openLists = (page) => page.locator("[role=combobox][aria-expanded=true]").count();

describe.for(WIDGETS)("%s %s", ([file, query]) => {
  test("chooses one option, and never in the other's list", async ({ page }) => {
    await open(page, file, query);
    expect([await first.chosen(), await first.options(), await valuesIn(page)]).toEqual([[], FRUITS, {}]);
    await first.choose("Apple");
    await second.choose(/^Dragon/);
    await first.choose("Cherry");
    await first.choose("Cherry");
    expect([await first.chosen(), await second.chosen(), await second.options()]).toEqual([
      ["Cherry"],
      [FRUITS[4]],
      FRUITS,
    ]);
    expect([await valuesIn(page), await openLists(page)]).toEqual([{ First: ["Cherry"], Second: [FRUITS[4]] }, 0]);
  });

  test("refuses what it cannot choose, and is left as it was", async ({ page }) => {
    await open(page, file, query);
    await first.choose("Banana");
    expect(await errorOf(() => first.choose(/Apple/))).toMatchObject({
      code: "POMKIT_AMBIGUOUS_OPTION",
      message: expect.stringContaining('"Apple", "Apple pie"'),
    });
    expect(await errorOf(() => first.choose("Chery", { timeout: 10_000 }))).toMatchObject({
      code: "POMKIT_NO_OPTION",
      message: expect.stringContaining('Did you mean "Cherry"? Its options are "Apple", "Apple pie", "Banana"'),
    });
    expect([await first.chosen(), await valuesIn(page), await openLists(page)]).toEqual([
      ["Banana"],
      { First: ["Banana"] },
      0,
    ]);
    expect((await errorOf(() => second.choose(["Apple", "Cherry"]))).message).toContain("takes one option at a time");
  });
});

// Radix takes only one.
test.for(WIDGETS.filter(([file]) => file !== "radix-select.jsx"))(
  "%s %s chooses several, and keeps those that are chosen",
  async ([file, query], { page }) => {
    await open(page, file, `multiple&${query}`);
    await first.choose(["Apple", "Banana"]);
    await first.choose(["Banana", "Cherry", /Dragon/]);
    const wanted = FRUITS.filter((fruit) => fruit !== "Apple pie");
    expect([await first.chosen(), await second.chosen()]).toEqual([wanted, []]);
    expect([await valuesIn(page), await openLists(page)]).toEqual([{ First: wanted }, 0]);
  },
);

test.for([
  ["antd-select.jsx", "many"],
  ["antd-select.jsx", "many&search"],
  ["antd-select.jsx", "many&multiple"],
  ["element-plus-select.js", "many"],
  ["element-plus-select.js", "many&multiple&search"],
])("%s with %s has a virtual list, which is scrolled or filtered", async ([file, query], { page }) => {
  await open(page, file!, query!);
  await first.choose("Item 150");
  await first.choose("Item 15");
  const wanted = query!.includes("multiple") ? ["Item 150", "Item 15"] : ["Item 15"];
  expect([await first.chosen(), await valuesIn(page)]).toEqual([wanted, { First: wanted }]);
  if (query === "many") expect(await first.options()).toEqual(MANY);
});

test.for(
  ["mui-select.jsx", "react-select.jsx", "mantine-select.jsx"].flatMap((file) => [
    [file, "search&late"],
    [file, "search&late&multiple"],
  ]),
)("%s with %s gets its options for what is typed", async ([file, query], { page }) => {
  await open(page, file!, query!);
  expect(await first.chosen()).toEqual([]);
  await first.choose("Apple pie");
  await first.choose("Apple");
  const wanted = query!.includes("multiple") ? ["Apple pie", "Apple"] : ["Apple"];
  expect([await first.chosen(), await valuesIn(page)]).toEqual([wanted, { First: wanted }]);
});
