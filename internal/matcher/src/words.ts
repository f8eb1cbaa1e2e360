import { similarity } from "@pomkit/runtime";

/** Too common to show that two names are related. */
const FILLER = new Set("a an the to of on for and or your my is be by at div span js html".split(" "));

/** Words that interfaces use for one another. A row's first word stands for the rest. */
const SPELLINGS = [
  "previous prev",
  "button btn",
  "image img",
  "navigation nav",
  "pagination paginate paging pager",
  "password pwd passwd",
  "message msg",
  "quantity qty",
  "number num",
  "ascending asc",
  "descending desc",
  "icon ico fa fas far fab glyphicon bi mdi lucide feather",
];
const SYNONYMS = [
  "remove delete destroy close clear trash dismiss times xmark",
  "active current selected chosen",
  "submit send save apply",
  "search filter find",
  "user account profile",
  "heading title header",
  "message envelope mail inbox",
  "alert bell notification",
  "settings preference cog gear config",
  "sort order ordering sorting",
  "dialog modal",
  "login signin",
  "logout signout",
  "register signup",
  "cart basket bag",
  "add plus create new",
  "edit pencil pen",
  "total sum",
  "card panel tile",
  "menu dropdown bars hamburger",
  "refresh reload sync",
  "copy duplicate clone clipboard",
  "home house",
  "help question",
  "more ellipsis dots",
  "arrow chevron angle caret",
  "label badge",
  "sidebar sidenav aside drawer",
  "content body",
  "wrapper container",
  "navigation navbar",
];

const stem = (word: string): string => (word.length > 3 && /[^su]s$/.test(word) ? word.slice(0, -1) : word);
const rowsOf = (rows: string[]): Map<string, string> =>
  new Map(rows.flatMap((row) => row.split(" ").map((word) => [stem(word), row.replace(/ .*/, "")] as const)));
const [spellings, meanings] = [rowsOf(SPELLINGS), rowsOf(SYNONYMS)];

/** The telling words of a name or an identifier, in lower case: `saveDrafts-2` gives `save`, `draft` and `2`. */
export function wordsOf(text: string): string[] {
  const words = text
    .replace(/\b(e)-(?=mail)|\b(log|sign)[ -](?=in\b|out\b|up\b)/gi, "$1$2")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\p{M}]+|\p{N}+/gu);
  return (words ?? [])
    .filter((word) => !FILLER.has(word))
    .map((word) => spellings.get(stem(word)) ?? stem(word).replace(/^0+(?=\d)/, ""));
}

/** From 0 to 1: how well one word stands for another. */
export function kinship(a: string, b: string): number {
  if (a === b) return 1;
  if (meanings.has(a) && meanings.get(a) === meanings.get(b)) return 0.7;
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length < 4 || /\d/.test(a)) return 0;
  if (long.startsWith(short)) return long.length - short.length <= 3 ? 0.9 : 0.7;
  if (long.endsWith(short)) return /^(un|dis|de|in|non)$/.test(long.slice(0, -short.length)) ? 0 : 0.6;
  return a[0] === b[0] && long.length - short.length < 3 && similarity(a, b) > 0.7 ? 0.85 : 0;
}

function coverage(wanted: string[], found: string[]): number {
  const each = wanted.map((word) => Math.max(0, ...found.map((other) => kinship(word, other))));
  return each.reduce((sum, value) => sum + value, 0) / Math.max(wanted.length, 1);
}

/** Whether the first word of a recorded text is missing from the text now. In a row that word says whose it is. */
export function lostItsLead(before = "", now = ""): boolean {
  const [lead] = wordsOf(before);
  return lead !== undefined && !wordsOf(now).includes(lead);
}

export const squeeze = (text: string): string => text.toLowerCase().replace(/[\s\p{Co}]+/gu, "");

/** From 0 to 1: how likely it is that one text is a rewording of the other. */
export function likeness(wanted: string, found: string, split = wordsOf): number {
  if (wanted === "" || found === "") return 0;
  if (wanted === found || squeeze(wanted) === squeeze(found)) return 1;
  const [a, b] = [split(wanted), split(found)];
  const byWords = 0.6 * coverage(a, b) + 0.4 * coverage(b, a);
  const [short, long] = [Math.min(wanted.length, found.length), Math.max(wanted.length, found.length)];
  // Short words share half of their letters by chance, and "Page 2" shares nearly all with "Page 3".
  const isSpelt = short >= 4 && long <= 40 && short / long >= 0.6 && !/\d/.test(wanted);
  const byLetters = isSpelt ? similarity(wanted, found) : 0;
  return 0.95 * Math.max(byWords, byLetters >= 0.7 ? byLetters : 0);
}
