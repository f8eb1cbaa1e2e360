// A listbox has taken the place of a `<select>`.
import { conditionsOf } from "@pomkit/locator-data";
import { locate, pageOf } from "@pomkit/locator-registry/core";
import { isListbox, squeeze } from "@pomkit/matcher";
import { by, descendantsOf, type Item } from "@pomkit/page-reader";
import { show } from "@pomkit/runtime";
import { frameOf, lastOf, nameLinks } from "../locators/chains";
import type { Finding, Replacement } from "../results/finding";
import { dataOf, definitionsOf } from "../locators/data";
import { change } from "../rule/edit";
import { matchesOf, findOnPage, type LinkOnPage } from "../suggestions/link-on-page";
import type { Lookup } from "../suggestions/lookup";
import { replacementOf } from "../suggestions/replacement";
import { DocumentReader } from "../suggestions/document-facts";
import { firstWayTo, ownWays } from "./naming";
import { keyOfShown, lookInside, press } from "./pressing";

/** One option, as Playwright sends what `selectOption` was given. */
interface GivenOption {
  valueOrLabel?: string;
  value?: string;
  label?: string;
  index?: number;
}

/** Runs in the page. A library keeps an option's value in an attribute, or in a hidden `<select>` for its form. */
function labelOfValue(options: Element[], value: string): string | undefined {
  const option = options.find((each) => [each.getAttribute("data-value"), each.getAttribute("value")].includes(value));
  return option?.textContent.trim();
}

/** The options in view. Some libraries show plain elements, and keep the role for a copy that has no size. */
function optionsAmong(fresh: Item[]): Item[] {
  const options = fresh.filter(({ ariaRole, box: [, , width, height] }) => ariaRole === "option" && width * height > 4);
  return options.length > 0
    ? options
    : fresh.filter(({ children, text, ariaRole }) => children.length === 0 && text !== "" && ariaRole !== "option");
}

async function optionFor(
  { lookup: { probe, root } }: LinkOnPage,
  options: Item[],
  wish: GivenOption,
): Promise<Item | undefined> {
  const given = wish.valueOrLabel ?? wish.label ?? wish.value;
  if (given === undefined) return options[wish.index ?? 0];
  const all = pageOf(root).locator("[role=option], option");
  const label = await probe.ask(all, (it) => it.evaluateAll(labelOfValue, given));
  const plain = (text = ""): string => squeeze(text).replace(/[^\p{L}\d]/gu, "");
  const named = (text?: string): Item | undefined =>
    options.find(({ fullName, text: own }) => plain(text) !== "" && plain(fullName || own) === plain(text));
  return named(given) ?? named(label);
}

/** The finding with the two clicks as its suggestion, or with the options that there are. `undefined` if it is no listbox. */
export async function withListbox(
  lookup: Lookup,
  finding: Finding | undefined,
  wishes: unknown,
): Promise<Finding | undefined> {
  const { probe, root, chain } = lookup;
  const [page, index] = [pageOf(root), chain.length - 1];
  const [wish, another] = Array.isArray(wishes) ? (wishes as GivenOption[]) : [];
  if (!wish || frameOf(chain) !== undefined || (finding && finding.index !== index)) return undefined;
  const [control, before] = await DocumentReader.during(probe, async (reader) => {
    const it = await findOnPage(lookup, reader);
    const [own] = finding ? [] : await matchesOf(it, chain);
    const found = own
      ? replacementOf(it, own, dataOf(lastOf(chain).definition), locate(root, chain))
      : finding?.suggestions?.[0];
    return [found, new Set(it.searchScope.wordIndex.shown.map(keyOfShown))] as const;
  });
  if (!control?.item || ![control.item, ...descendantsOf(control.item)].some(isListbox)) return undefined;
  const start = "It is a listbox now, and no <select>";
  const without = (flow: string): Finding => ({
    ...finding,
    index,
    fault: "missing",
    flow,
    removed: false,
    suggestions: [],
  });
  if (another) return without(`${start}. Click it, and then each option`);
  const isForced = !(await press(probe, control.element));
  if (isForced && !(await press(probe, control.element, { force: true })))
    return without(`${start}, and it cannot be clicked`);

  const given = wish.valueOrLabel ?? wish.label ?? wish.value;
  let seen: Item[] = [];
  // A listbox can hide the rest of the page from `getByRole`, and with it the link's parents.
  const onPage = { ...lookup, root: page, chain: nameLinks([by("locator", "body")]) };
  const suggestion = await lookInside(onPage, before, async (it, fresh): Promise<Replacement | undefined> => {
    seen = optionsAmong(fresh);
    const item = await optionFor(it, seen, wish);
    if (!item) return undefined;
    // With the very text that the test gave, a parameter can stay one.
    const asGiven = [true, undefined].flatMap((exact) =>
      given === undefined ? [] : item.role ? [[by("getByRole", item.role, { name: given, exact })]] : [],
    );
    const byTitle = item.parent?.attributes.title === item.text ? [[by("getByTitle", item.text, { exact: true })]] : [];
    const locator =
      (await firstWayTo(it, page, item, [...asGiven, ...ownWays(it, item).slice(0, 3)])) ??
      (item.parent && (await firstWayTo(it, page, item.parent, byTitle))) ??
      (await firstWayTo(it, page, item, ownWays(it, item)));
    const name = show(item.fullName || item.text);
    const doubts = [change(`${start}. The test must click it, and then the option ${name}.`)];
    const element = locator && locate(page, nameLinks(definitionsOf(locator, page)));
    return (
      element && {
        ...control,
        element,
        doubts,
        now: `option ${name}`,
        step: {
          kind: "select",
          locator,
          isForced,
          given: conditionsOf(locator).some(({ value }) => value === given) ? given : undefined,
        },
      }
    );
  });
  if (suggestion) return { ...without(start), suggestions: [suggestion] };
  const names = seen.slice(0, 8).map((item) => show(item.fullName || item.text));
  return without(
    `${start}, and has no option ${show(given ?? wish.index)}${names.length > 0 ? `. It has ${names.join(", ")}` : ""}`,
  );
}
