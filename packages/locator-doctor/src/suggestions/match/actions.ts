import { descendantsOf, type Item } from "@pomkit/page-reader";
import { isShown, type Candidate } from "./scene";

const isInput = ({ tag, attributes: { type = "" } }: Item, but: RegExp): boolean => tag === "input" && !but.test(type);

const takesText = (item: Item): boolean =>
  isInput(item, /^(button|submit|reset|image|checkbox|radio|file|hidden)$/i) ||
  item.tag === "textarea" ||
  item.editable === true;
const hasValue = (item: Item): boolean => /^(input|textarea|select)$/.test(item.tag);
const isCheckable = ({ ariaRole }: Item): boolean =>
  /^(checkbox|radio|switch|menuitemcheckbox|menuitemradio|option|treeitem)$/.test(ariaRole);

/** What Playwright asks of an element, for each method and assertion that asks more than that it is there. */
const NEEDS: [actions: RegExp, sort: ((item: Item) => boolean) | undefined, mustShow: boolean][] = [
  [/^(fill|clear)$/, takesText, true],
  [/^(check|uncheck|setChecked)$/, isCheckable, true],
  [/^selectOption$/, ({ tag }) => tag === "select", true],
  [/^(click|dblclick|tap|hover|dragTo|dragAndDrop|to\.be\.visible)$/, undefined, true],
  [/^(isChecked|to\.be\.(un)?checked)$/, isCheckable, false],
  [/^(inputValue|to\.have\.value)$/, hasValue, false],
  [/^to\.have\.values$/, ({ tag }) => tag === "select", false],
  [/^setInputFiles$/, ({ attributes }) => attributes.type === "file", false],
];

/** Whether an element can take an action, such as `fill` or `to.have.value`. */
export function canTake(action: string | undefined, item: Item): boolean {
  const [, isOfSort, mustShow] = NEEDS.find(([actions]) => actions.test(action ?? "")) ?? [];
  return (!mustShow || isShown(item)) && (!isOfSort || isOfSort(item));
}

/** The candidates that can take the action. One that cannot hands its score to the one field inside it that can. */
export function ableTo(action: string | undefined, candidates: Candidate[]): Candidate[] {
  if (action === undefined) return candidates;
  const able = new Map<Item, Candidate>();
  for (const candidate of candidates) {
    const { item, hasEvidence, score } = candidate;
    const inner = hasEvidence && isShown(item) && !canTake(action, item) ? descendantsOf(item) : [item];
    const [heir, another] = inner.filter((each) => canTake(action, each));
    const known = heir && able.get(heir);
    if (!heir || another) continue;
    const isBetter = !known || (hasEvidence === known.hasEvidence ? score > known.score : hasEvidence);
    if (isBetter) able.set(heir, { ...candidate, item: heir });
  }
  return [...able.values()];
}
