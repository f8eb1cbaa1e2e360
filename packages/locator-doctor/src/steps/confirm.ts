// The application now asks for a confirmation.
import { locate, pageOf } from "@pomkit/locator-registry/core";
import { isInside, by, type Item } from "@pomkit/page-reader";
import { wordsOf } from "@pomkit/matcher";
import { changeLast, lastOf, nameLinks } from "../locators/chains";
import type { OpenDialog } from "../diagnosis/dialog";
import type { Finding, Replacement } from "../results/finding";
import { dataOf, definitionsOf } from "../locators/data";
import { change } from "../rule/edit";
import { describe } from "../suggestions/appearance";
import { lostOf, findOnPage } from "../suggestions/link-on-page";
import type { Lookup } from "../suggestions/lookup";
import { DocumentReader } from "../suggestions/document-facts";
import { firstWayTo, ownWays } from "./naming";

/** Runs in the page. How much each button stands out, by the colour that it is filled with. */
function prominenceOf(buttons: Element[]): number[] {
  return buttons.map((button) => {
    const [red = 0, green = 0, blue = 0, alpha = 1] = (
      getComputedStyle(button).backgroundColor.match(/[\d.]+/g) ?? []
    ).map(Number);
    return (alpha * (255 - Math.min(red, green, blue))) / 255;
  });
}

/** How likely a button is the one that confirms. It repeats the action's words or stands out, and does not dismiss. */
function rankOf(button: Item, actionWords: string[], prominence: number): number {
  const { fullName, text, attributes } = button;
  const marks = [
    attributes.class,
    attributes.id,
    attributes["data-testid"],
    ...Object.keys(attributes),
    button.parent?.attributes.class,
  ].join(" ");
  const dismisses =
    /^(cancel|close|dismiss|(go )?back|[×✕x])$|^(no|not|keep|stay|don.t|never)\b/i.test(fullName) ||
    /dismiss|close/i.test(marks);
  const repeats = wordsOf(fullName).some((word) => actionWords.includes(word));
  const isPrimary = /primary|danger|confirm|destructive/i.test(marks) || attributes.type === "submit";
  return 2 * Number(repeats) + Number(isPrimary) + prominence - 4 * Number(dismisses) - 2 * Number(text === "");
}

/** The finding for the action that opened a dialog. Its suggestions are the dialog's buttons, the one that confirms first. */
export function confirmationOf(action: Lookup, dialog: OpenDialog): Promise<Finding> {
  const { probe, root, chain } = action;
  const page = pageOf(root);
  const flow = `${dialog.cause.message}. The test does not answer it`;
  const { wanted, record } = lostOf(action, chain);
  const words = wordsOf([wanted.text, wanted.content, record?.name, ...wanted.identifiers].join(" "));
  // The dialog is in the page's own document, wherever the action was.
  const onPage = { ...action, root: page, chain: changeLast(chain.slice(-1), { portal: true }) };
  return DocumentReader.during(probe, async (reader) => {
    const it = await findOnPage(onPage, reader);
    const [box] = await it.documentFacts.matches(dialog.locator);
    const host = box?.hostKey === undefined ? undefined : it.searchScope.wordIndex.items[box.hostKey];
    const all = page.getByRole("button");
    const [items, prominences] = await Promise.all([
      it.documentFacts.matches(all),
      probe.ask(all, (buttons) => buttons.evaluateAll(prominenceOf)),
    ]);
    const ranked = items
      .map((item, at) => ({ item, rank: rankOf(item, words, prominences[at] ?? 0) + at / 1000 }))
      .filter(({ item }) => box && isInside(item, host ?? box) && item.visible)
      .sort((a, b) => b.rank - a.rank);
    const scopes = box?.role ? [by("getByRole", box.role), by("getByRole", box.role, { name: box.name })] : [];
    const suggestions = ranked.slice(0, 3).map(async ({ item }): Promise<Replacement[]> => {
      const own = ownWays(it, item);
      const scoped = [...scopes, ...(host ? [by("locator", `${host.tag}[open]`)] : [])].flatMap((scope) =>
        own.slice(0, 2).map((way) => [scope, ...way]),
      );
      const locator = await firstWayTo(it, page, item, [...scoped, ...own]);
      const now = describe({ ...item, role: item.ariaRole, name: item.fullName });
      if (!locator) return [];
      const element = locate(page, nameLinks(definitionsOf(locator, page)));
      const doubts = [change(`${flow}, and could click the ${now} after this step.`)];
      return [
        {
          locator: dataOf(lastOf(chain).definition),
          code: "",
          element,
          item,
          now,
          doubts,
          step: { kind: "confirm", locator },
        },
      ];
    });
    return { index: chain.length - 1, fault: "covered", flow, suggestions: (await Promise.all(suggestions)).flat() };
  });
}
