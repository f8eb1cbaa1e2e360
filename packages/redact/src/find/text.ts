// The credentials in any text, by their names and by their shapes.
import { unescaped } from "../match/escapes";
import { findByNames, NAME_BEFORE_VALUE } from "./by-name";
import { shifted, weakened, type Find, type Kind } from "./kind";
import { kindOfField, kindOfStored, namesPassword } from "./names";
import { findWebTokens } from "./web-tokens";

/** What an `input` or a `meta` element's attributes say about its value. */
export function kindOfElement(attribute: (name: string) => string): Kind | undefined {
  const type = attribute("type").toLowerCase();
  if (type === "password" || /-password$|one-time-code$/.test(attribute("autocomplete"))) return "password";
  return /^(?:|text|hidden|tel|number)$/.test(type) ? kindOfField(attribute("name") || attribute("id")) : undefined;
}

function inTag(tag: string): Find[] {
  const attribute = (name: string): RegExpExecArray | null =>
    new RegExp(String.raw`\s(?:${name})=(?:"([^"]*)"|'([^']*)'|([^\s>]+))`, "di").exec(tag);
  const value = attribute("value|content")?.indices?.findLast(Boolean);
  const kind = value && kindOfElement((name) => attribute(name)?.findLast((part?: string) => part !== undefined) ?? "");
  return kind ? [{ start: value[0], end: value[1], kind }] : [];
}

/** In the tag of a field whose value is secret, as a call log prints it. */
export const SECRET_INPUT = '(?:type="password"|autocomplete="one-time-code")';

const STRING = String.raw`"([^"\\]*(?:\\.[^"\\]*)*)"`;

const PAIR = String.raw`\bname"?:\s?["']([^"'\n]{1,100})["'],\s*"?value"?:\s?["']([^"'\n{[]+)(?=["'])`;

/** A word that the text must have, a pattern whose last group is the value, and the value's kind. */
const SHAPES: [hint: string, pattern: RegExp, kind: (groups: string[]) => Kind | undefined][] = [
  ["earer ", /\b[Bb]earer ([\w.~+/-]{8,}=*)/dg, () => "suspect"],
  ["@", /:\/\/[^\s/:@"']{0,100}:([^\s/@"'$]{1,200})@/dg, () => "password"],
  ["@", /:\/\/([\w.-]{16,200}):?@/dg, () => "suspect"],
  // Pairs in a printed object, or in JSON that does not parse.
  ["value", new RegExp(PAIR, "dg"), ([name = ""]) => kindOfField(name)],
  [
    "value",
    new RegExp(String.raw`${PAIR}(?:(?=["'],\s*"?domain)|(?<=(?:cookies|Storage)"?:\s*\[[^\]]{0,5000}))`, "dg"),
    ([name = "", value = ""]) => (kindOfStored(name, value) === "identifier" ? "identifier" : "stored"),
  ],
  // A call log, and a page's ARIA snapshot.
  [
    "<input ",
    new RegExp(String.raw`${SECRET_INPUT}.{0,600}\n.{0,20}?\b(?:fill|type)\(${STRING}\)`, "dg"),
    () => "password",
  ],
  [
    "textbox ",
    /- textbox "(.{0,200}?)"(?: \[[^\]\n]*\])*:(?: |\n(?: *- \/.*\n)* *- text: )"?([^\n]*[^\n"])/dg,
    ([name = ""]) => (namesPassword(name) ? "password" : undefined),
  ],
  ["Storage[", /Storage\[["'`]([^"'`\n]*)["'`]\] ?= ?["'`]([^"'`\n$]+)["'`]/dg, ([name = ""]) => kindOfField(name)],
  [
    ".setItem(",
    /Storage\.setItem\(["'`]([^"'`\n]*)["'`], ?["'`]([^"'`\n$]+)["'`]\)/dg,
    ([name = ""]) => kindOfField(name),
  ],
];

/** How @pomkit/session-storage sends entries to a page, and how the page answers. */
const ENTRIES = new RegExp(String.raw`(?<=\[|\],)\[${STRING},${STRING}\]`, "dg");
export const holdsEntries = (text: string): boolean =>
  text.includes('[["') && (text.includes("sessionStorage") || text.startsWith('{"origin":'));

function findByShape(text: string, pattern: RegExp, kindOf: (groups: string[]) => Kind | undefined): Find[] {
  return Array.from(text.matchAll(pattern)).flatMap((match) => {
    const [start = 0, end = 0] = match.indices?.at(-1) ?? [];
    const kind = kindOf(match.slice(1));
    return kind ? [{ start, end, kind }] : [];
  });
}

/** Most texts are short, and are done with after this one test. */
const MAY_HOLD = new RegExp(
  String.raw`${NAME_BEFORE_VALUE}|bearer |value["':]|storage[.["]|ey[ja]|:\/\/[^/]*@|textbox |<input|<meta|\[\["`,
  "i",
);

/** @param isSource It is code, where `password: "Password"` is no secret, and only a value's looks can tell one. */
export function findInText(text: string, isSource: boolean): Find[] {
  if (text.length < 5 || !MAY_HOLD.test(text)) return [];
  let finds = findByNames(text);
  for (const [hint, pattern, kindOf] of SHAPES)
    if (text.includes(hint)) finds = finds.concat(findByShape(text, pattern, kindOf));
  if (text.includes("<"))
    for (const { 0: tag, index } of text.matchAll(/<(?:input|meta)\s[^<>]*>/gi))
      finds.push(...shifted(inTag(tag), index));
  // Without quotes, a word in code is a variable.
  const isLiteral = ({ start, end }: Find): boolean =>
    /["'`]/.test(text.charAt(start - 1)) || /\d.*\d/.test(text.slice(start, end));
  if (isSource) finds = weakened(finds.filter(isLiteral), "suspect");
  else if (holdsEntries(text))
    for (const find of findByShape(text, ENTRIES, ([key = "", value = ""]) => kindOfStored(key, value)))
      finds.push({ ...find, value: unescaped(text.slice(find.start, find.end)) });
  const tokens = findWebTokens(text);
  return tokens.length > 0 ? finds.concat(tokens) : finds;
}

/** Where Playwright's titles, logs, errors and ARIA snapshots repeat what was typed. */
const TYPED =
  /(?:\b(?:Fill|Type|Insert|Press|Expected:|Received:|value) |\b(?:fill|type|press|pressSequentially|insertText)\()(["'])((?:\\.|(?!\1).){1,40})\1/dg;
const SHOWN = /(?:- textbox\b.{0,200}?|- text): "?([^\n]{0,40}[^\n"])"?$/dgm;

/** Passwords that are too ordinary to be hidden everywhere, where a text repeats them as typed. */
export function findTyped(text: string, typed: ReadonlySet<string>): Find[] {
  const kindOf = (groups: string[]): Kind | undefined =>
    typed.has(unescaped(groups.at(-1) ?? "")) ? "named" : undefined;
  return [...findByShape(text, TYPED, kindOf), ...(text.includes("- text") ? findByShape(text, SHOWN, kindOf) : [])];
}
