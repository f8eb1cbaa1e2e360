import { ancestorsOf, descendantsOf, type Item } from "../item";

// One visit cannot show which words are the signed-in user's name, so this goes by how pages present it.

const NAME = "\\p{Lu}[\\p{L}'’.-]*(?: (?:(?:de|van|von|der|da|di|al|bin) )*\\p{Lu}[\\p{L}'’.-]*){0,2}";
const IS_NAME = new RegExp(`^${NAME}$`, "u");
const INTRODUCTIONS = [
  `^(?:Hi|Hey|Hello|Hallo|Hola|Bonjour|Howdy|Welcome back|Good (?:morning|afternoon|evening)),? (${NAME})(?:$|[!,]| \\W)`,
  `^(?:Welcome|Willkommen|Bienvenue),? (${NAME})(?:$|[!,]| \\W)`,
  `(?:[Ss]igned|[Ll]ogged) in as:? (${NAME}|[\\w.@-]+)`,
  `(?:[Aa]ccount|[Pp]rofile|[Aa]vatar|[Uu]ser)(?: menu| settings| options)?(?: of| for|:|,| -) (${NAME})$`,
  `^(?:Log|Sign) ?(?:out|off) \\(?(${NAME})\\)?$`,
  `^(${NAME})['’]s (?:account|profile|avatar|workspace|dashboard|settings)`,
].map((pattern) => new RegExp(pattern, "u"));
/** A name with one of these in it is the page's own. */
const OF_THE_PAGE =
  /\b(about|accounts?|actions?|add|admin|all|apps?|avatar|back|cart|center|create|dashboard|details|edit|export|files?|filters?|help|home|icon|image|in|info|language|links?|list|log|login|logo|logout|manage|management|me|menu|messages|more|my|new|notifications?|open|options?|orders?|our|out|photo|picture|preferences|products?|profile|projects?|quick|reports?|resources|search|select|services|settings|sign|sort|support|team|the|there|to|tools|users?|view|world|you|your)\b/i;
const OF_A_USER = /avatar|(^|[^a-z])(user|account|profile)/i;

const marksOf = ({ tag, attributes }: Item): string =>
  [tag, attributes.class, attributes.id, attributes["data-testid"]].join(" ");
const isName = (text: string): boolean => IS_NAME.test(text) && !OF_THE_PAGE.test(text);
const initialsOf = (name: string): string => name.replace(/(\S)\S*\s*/gu, "$1");

/** The names on a control that looks like the user's own menu. */
function namesOn(control: Item): string[] {
  const inside = [control, ...descendantsOf(control)];
  // A web component's content is beside its inner button, not in it.
  const host = control.attributes.part === undefined ? undefined : control.parent;
  const all = host ? [host, ...descendantsOf(host)] : inside;
  const texts = [...(control.phrases ?? [control.fullName]), ...all.flatMap(({ text, fullName }) => [text, fullName])];
  const names = [...new Set(texts.filter(isName))];
  const hasAvatar = all.some((item) => /avatar/i.test(marksOf(item)) || names.includes(item.attributes.alt ?? ""));
  const isInHeader = ancestorsOf(control).some(({ ariaRole }) => ariaRole === "banner");
  const opens = all.some(
    ({ attributes }) => (attributes["aria-haspopup"] ?? attributes["aria-expanded"]) !== undefined,
  );
  if (opens ? hasAvatar || all.some((item) => OF_A_USER.test(marksOf(item))) : hasAvatar && isInHeader) return names;
  const linksToUser = /\/(me|profile|account|users?\/.+)\/?$/.test(control.attributes.href ?? "");
  return isInHeader && (opens || linksToUser) ? names.filter((name) => name.includes(" ")) : [];
}

/** Matches the names of whoever seems to be signed in, whole, in part and as initials. */
export function peopleIn(items: readonly Item[]): RegExp | undefined {
  const names = new Set<string>();
  for (const item of items) {
    if (/^(button|link|menuitem)$/.test(item.ariaRole)) for (const name of namesOn(item)) names.add(name);
    for (const text of new Set([item.fullName, item.text])) {
      if (text.length < 5 || text.length > 80) continue;
      const name = INTRODUCTIONS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
      if (name && !OF_THE_PAGE.test(name)) names.add(name.replace(/\.$/, ""));
    }
  }
  if (names.size === 0) return undefined;
  const forms = [...names].flatMap((name) => [name, ...name.split(" "), initialsOf(name)]);
  const patterns = forms
    .filter((form) => form.length > 1 && (names.has(form) || /^\p{Lu}/u.test(form)))
    .sort((a, b) => b.length - a.length)
    .map((form) => form.replaceAll(".", "\\."));
  // A greeting gives only the first name, which has its surname beside it elsewhere.
  return new RegExp(`(?<![\\p{L}\\d])(?:${patterns.join("|") || "$."})(?: \\p{Lu}[\\p{L}-]+$)?(?![\\p{L}\\d])`, "gu");
}
