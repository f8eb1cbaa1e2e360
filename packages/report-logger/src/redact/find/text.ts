// The credentials in any text: a URL, a form, a call log, a page, a printed object or a script.
import { unescaped } from "../match/escapes";
import { findInField, findInHeader } from "./fields";
import { shifted, type Find, type Kind } from "./kind";
import { HINT, kindOfField, kindOfStored, namesPassword } from "./names";

/* eslint-disable no-control-regex -- a colour ends a value */
const NAME_START = /[\w.%[\]-]{0,60}$/;
const NAME_END = /[\w.%[\]-]{0,60}/y;
/** After a name: `="a"`, `: 'a'` or `":"a"`, also inside another string, where each quote has backslashes. */
const QUOTED = /((?:\\*["'])?)\s{0,3}(?::|=>?)\s{0,3}(\\*)(["'`])((?:(?!\2\3)(?:\\.|[^\\\n])){1,20000}?)\2\3/dy;
const IN_QUERY = /=([^\s&#"'`<>\\\x1b]+)/dy;
const IN_FORM = /=([^\s&]+)/dy;
const IN_LINE = /: +([^\r\n\x1b]*[^\s\x1b])/dy;
/** As `console.log` prints it: `token: a1b2`, or a long one after a space. */
const IN_PROSE = /(?:: ?| (?:= |is )?(?=[\w.~+/-]{16}))([\w.~+/-]*[\w+/]=*)/dy;
const LINE_START = /(?:^|\n)(?:[ \t<>-]|\x1b\[[\d;]*m)*$/;
const IN_PART = /"\r?\n(?:[\w-]+:.*\r?\n)*\r?\n(.+)/dy;
const IN_ELEMENT = />([^<>\s]+)<\//dy;
/* eslint-enable no-control-regex */

function at(pattern: RegExp, text: string, index: number): { start: number; end: number; groups: string[] } | undefined {
  pattern.lastIndex = index;
  const match = pattern.exec(text);
  const [start, end] = match?.indices?.at(-1) ?? [];
  return match && start !== undefined && end !== undefined ? { start, end, groups: match.slice(1) } : undefined;
}

const weakened = (finds: Find[], kind: Kind): Find[] =>
  finds.map((find) => (find.kind === "suspect" ? find : { ...find, kind }));

/** What follows the name that stands from `start` to `end`. */
function findAfterName(text: string, start: number, end: number, isForm: boolean): Find[] {
  const name = text.slice(start, end);
  const kind = kindOfField(name);
  if (!kind && !/cookie$/i.test(name)) return [];
  const before = text.slice(Math.max(0, start - 40), start);
  const quoted = at(QUOTED, text, end);
  if (quoted) {
    const finds = shifted(findInField(name, text.slice(quoted.start, quoted.end)), quoted.start);
    // Where a name has no quotes, this may be code, such as a page object's `password: "#password"`.
    return quoted.groups[0] || /authorization|cookie/i.test(name) ? finds : weakened(finds, "stored");
  }
  const query = at(isForm ? IN_FORM : IN_QUERY, text, end);
  if (query) {
    const value = text.slice(query.start, query.end);
    const trailing = isForm ? "" : (/[),.;\]]*$/.exec(value.slice(-8))?.[0] ?? "");
    const isValue = kind && !value.startsWith("${") && !/^=(?!.*\w)/.test(value);
    // A mark ends in a bracket too.
    const cut = value.includes("[redacted]") ? trailing.replace(/^\]/, "") : trailing;
    return isValue ? [{ start: query.start, end: query.end - cut.length, kind }] : [];
  }
  const line = LINE_START.test(before) ? at(IN_LINE, text, end) : undefined;
  if (line) {
    const value = text.slice(line.start, line.end);
    if (/-|^(?:authorization|cookie)$/i.test(name) && (!/cookie/i.test(name) || value.includes("=")))
      return shifted(findInHeader(name, value), line.start);
    return /^[^\s(){[]*[^\s(){[,;]$/.test(value) ? shifted(findInField(name, value), line.start) : [];
  }
  const loose = at(IN_PROSE, text, end);
  if (loose && kind === "named") return [{ start: loose.start, end: loose.end, kind: "suspect" }];
  const other = before.endsWith('name="') ? at(IN_PART, text, end) : /[<:]$/.test(before) && at(IN_ELEMENT, text, end);
  return other && kind ? [{ start: other.start, end: other.end, kind }] : [];
}

function findByNames(text: string): Find[] {
  const finds: Find[] = [];
  const isForm = /^[\w.%[\]-]+=\S*$/.test(text) && !text.includes('"');
  let done = 0;
  for (const { index } of text.matchAll(HINT)) {
    if (index < done) continue;
    NAME_END.lastIndex = index;
    NAME_END.test(text);
    done = NAME_END.lastIndex;
    if (!/[=:"'\\> ]/.test(text.charAt(done))) continue;
    const start = index - (NAME_START.exec(text.slice(Math.max(0, index - 60), index))?.[0].length ?? 0);
    finds.push(...findAfterName(text, start, done, isForm));
  }
  return finds;
}

/** What an `input` or a `meta` element's attributes say about its value. */
export function kindOfElement(attribute: (name: string) => string): Kind | undefined {
  const type = attribute("type").toLowerCase();
  if (type === "password" || /-password$/.test(attribute("autocomplete"))) return "password";
  return /^(?:|text|hidden|tel|number)$/.test(type) ? kindOfField(attribute("name") || attribute("id")) : undefined;
}

function inTag(tag: string): Find[] {
  const attribute = (name: string): RegExpExecArray | null =>
    new RegExp(String.raw`\s(?:${name})=(?:"([^"]*)"|'([^']*)'|([^\s>]+))`, "di").exec(tag);
  const value = attribute("value|content")?.indices?.findLast(Boolean);
  const kind = value && kindOfElement((name) => attribute(name)?.findLast((part?: string) => part !== undefined) ?? "");
  return kind ? [{ start: value[0], end: value[1], kind }] : [];
}

const STRING = String.raw`"((?:[^"\\]|\\.)*)"`;

/** A word that the text must have, a pattern whose last group is the value, and the value's kind. */
const SHAPES: [hint: string, pattern: RegExp, kind: (groups: string[]) => Kind | undefined][] = [
  ["earer ", /\b[Bb]earer ([\w.~+/-]{8,}=*)/dg, () => "suspect"],
  ["@", /:\/\/[^\s/:@"']{0,100}:([^\s/@"'$]{1,200})@/dg, () => "password"],
  // A call log, and a page's ARIA snapshot.
  ['type="password"', new RegExp(String.raw`type="password".*\n.*?\b(?:fill|type)\(${STRING}\)`, "dg"), () => "password"],
  [
    "textbox ",
    /- textbox "(.*?)"(?: \[[^\]\n]*\])*:(?: |\n(?: *- \/.*\n)* *- text: )"?([^\n]*[^\n"])/dg,
    ([name = ""]) => (namesPassword(name) ? "password" : undefined),
  ],
  [".setItem(", /Storage\.setItem\(["'`]([^"'`\n]*)["'`], ?["'`]([^"'`\n$]+)["'`]\)/dg, ([name = ""]) => kindOfField(name)],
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

const WEB_TOKEN = /ey[JA][\w-]{8,4000}\.[\w-]*\.[\w-]*(?:\.[\w-]+\.[\w-]+)?/g;

export function findWebTokens(text: string): Find[] {
  if (!text.includes("ey")) return [];
  return Array.from(text.matchAll(WEB_TOKEN))
    .filter(([token]) => /^\{\s*".*\}\s*$/s.test(Buffer.from(token.replace(/\..*/, ""), "base64url").toString()))
    .map(({ 0: token, index }) => ({ start: index, end: index + token.length, kind: "named" }));
}

/** @param isSource It is code, where `password: "Password"` is no secret, and only a value's looks can tell one. */
export function findInText(text: string, isSource: boolean): Find[] {
  if (text.length < 5) return [];
  const finds = [
    findByNames(text),
    ...SHAPES.map(([hint, pattern, kindOf]) => (text.includes(hint) ? findByShape(text, pattern, kindOf) : [])),
    ...Array.from(text.includes("<") ? text.matchAll(/<(?:input|meta)\s[^<>]*>/gi) : [], ({ 0: tag, index }) =>
      shifted(inTag(tag), index),
    ),
  ].flat();
  const entries = !isSource && holdsEntries(text) ? findByShape(text, ENTRIES, ([key = ""]) => kindOfStored(key)) : [];
  return [
    ...(isSource ? weakened(finds, "suspect") : finds),
    ...entries.map((find) => ({ ...find, value: unescaped(text.slice(find.start, find.end)) })),
    ...findWebTokens(text),
  ];
}

/** Where Playwright's titles, logs, errors and ARIA snapshots repeat what was typed. */
const TYPED =
  /(?:\b(?:Fill|Type|Insert|Press|Expected:|Received:|value) |\b(?:fill|type|press|pressSequentially|insertText)\()(["'])((?:\\.|(?!\1).){1,40})\1/dg;
const SHOWN = /(?:- textbox\b.*?|- text): "?([^\n]{0,40}[^\n"])"?$/dgm;

/** Passwords that are too ordinary to be hidden everywhere, where a text repeats them as typed. */
export function findTyped(text: string, typed: ReadonlySet<string>): Find[] {
  const kindOf = (groups: string[]): Kind | undefined =>
    typed.has(unescaped(groups.at(-1) ?? "")) ? "named" : undefined;
  return [...findByShape(text, TYPED, kindOf), ...(text.includes("- text") ? findByShape(text, SHOWN, kindOf) : [])];
}
