import type { Item } from "@pomkit/page-reader";
import { isShown } from "./scope";

const isInput = ({ tag, attributes: { type = "" } }: Item, but: RegExp): boolean => tag === "input" && !but.test(type);

const takesText = (item: Item): boolean =>
  isInput(item, /^(button|submit|reset|image|checkbox|radio|file|hidden)$/i) ||
  item.tag === "textarea" ||
  item.editable === true;
const hasValue = (item: Item): boolean => /^(input|textarea|select)$/.test(item.tag);
const isCheckable = ({ ariaRole }: Item): boolean =>
  /^(checkbox|radio|switch|menuitemcheckbox|menuitemradio|option|treeitem)$/.test(ariaRole);

/** What takes the place of a `<select>`. It needs other calls, but is the same field. */
export const isListbox = ({ tag, ariaRole, attributes }: Item): boolean =>
  tag !== "select" && (/^(combobox|listbox)$/.test(ariaRole) || attributes["aria-haspopup"] === "listbox");

/** What Playwright asks of an element, for each method and assertion that asks more than that it is there. */
const NEEDS: [actions: RegExp, sort: ((item: Item) => boolean) | undefined, mustShow: boolean][] = [
  [/^(fill|clear)$/, takesText, true],
  [/^(check|uncheck|setChecked)$/, isCheckable, true],
  [/^selectOption$/, (item) => item.tag === "select" || isListbox(item), true],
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
