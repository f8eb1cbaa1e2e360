import { escapeRegExp } from "@pomkit/runtime";
import { ancestorsOf, descendantsOf, type Item, type Naming } from "../item";

const PAIRS = [
  ["Open", "Close"],
  ["Expand", "Collapse"],
  ["Show", "Hide"],
  ["Play", "Pause"],
  ["Mute", "Unmute"],
  ["Maximize", "Restore"],
];

const isBesideCombobox = (item: Item): boolean =>
  ancestorsOf(item)
    .slice(0, 2)
    .some((above) => above.lastKey - above.key < 40 && descendantsOf(above).some(({ role }) => role === "combobox"));

/** For a button that is named after what it will do next, a pattern for its name in both states. */
export function eitherStateOf(item: Item): RegExp | undefined {
  const { role, name, exactName, label, attributes } = item;
  if (role !== "button" || name !== exactName) return undefined;
  const [verb = "", ...rest] = name.split(" ");
  if (/^show (more|less)\b/i.test(name)) return /^Show (more|less)/i;
  const pair = PAIRS.find((words) => words.some((word) => word.toLowerCase() === verb.toLowerCase()));
  if (!pair) return undefined;
  const declaresState = (attributes["aria-expanded"] ?? attributes["aria-pressed"]) !== undefined;
  // Most buttons that say "Close", "Restore" or "Open settings" never say anything else.
  const isToggle = /^(open|close|restore)$/i.test(verb)
    ? declaresState || (rest.length === 0 ? isBesideCombobox(item) : /^open$/i.test(verb) && label !== "")
    : true;
  return isToggle ? new RegExp(`^${[`(${pair.join("|")})`, ...rest.map(escapeRegExp)].join(" ")}$`, "i") : undefined;
}

/** A button such as "Sort by: Newest" shows its setting after the colon. */
export function withoutSetting({ role, exactName = "" }: Item): Naming | undefined {
  const name = role === "button" ? /^(\p{L}[^:]{1,24}): \S/u.exec(exactName)?.[1] : undefined;
  return name === undefined ? undefined : { name, exactName: undefined, numberedName: exactName };
}
