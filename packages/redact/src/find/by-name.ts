// The values that follow a telling name in a text: in a URL, a form, a call log or a printed object.
import { findInField, findInHeader } from "./fields";
import { shifted, weakened, type Find } from "./kind";
import { HINT, kindOfField } from "./names";

/* eslint-disable no-control-regex -- a colour ends a value */
/** After a name: `="a"`, `: 'a'` or `":"a"`, also inside another string, where each quote has backslashes. */
const QUOTED = /((?:\\*["'])?)\s{0,3}(?::|=>?)\s{0,3}(\\*)(["'`])((?:(?!\2\3)(?:\\.|[^\\\n])){1,20000}?)\2\3/dy;
const IN_QUERY = /=([^\s&#"'`<>\\\x1b]+)/dy;
const IN_FORM = /=([^\s&]+)/dy;
const IN_LINE = /: +([^\r\n\x1b]*[^\s\x1b])/dy;
/** As `console.log` prints it: `token: a1b2`, or a long one after a space. */
const IN_PROSE = /(?:: ?| (?:= |is )?(?=[\w.~+/-]{16}))([\w.~+/-]*[\w+/]=*)/dy;
const AFTER_SPACE = /\s{1,3}[:=]| (?:is )?[\w.~+/-]{16}/y;
/** What a text must have for a value to be found in it by its name. */
export const NAME_BEFORE_VALUE = String.raw`(?:${HINT.source})[\w.%[\]-]{0,60}(?:[=:"'\\>]|${AFTER_SPACE.source})`;
const LINE_START = /(?:^|\n)(?:[ \t<>-]|\x1b\[[\d;]*m)*$/;
const IN_PART = /"\r?\n(?:[\w-]+:.*\r?\n)*\r?\n(.+)/dy;
const IN_ELEMENT = />([^<>\s]+)<\//dy;
/* eslint-enable no-control-regex */

const LONGEST_NAME = 60;
const IS_IN_NAME = Array.from({ length: 128 }, (_, code) => /[\w.%[\]-]/.test(String.fromCharCode(code)));

/** How far a name goes on from a place in it, forwards or backwards. */
function lengthOfName(text: string, from: number, step: 1 | -1): number {
  let length = 0;
  while (length < LONGEST_NAME && IS_IN_NAME[text.charCodeAt(from + step * length) || 0]) length++;
  return length;
}

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

function at(
  pattern: RegExp,
  text: string,
  index: number,
): { start: number; end: number; groups: string[] } | undefined {
  pattern.lastIndex = index;
  const match = pattern.exec(text);
  const [start, end] = match?.indices?.at(-1) ?? [];
  return match && start !== undefined && end !== undefined ? { start, end, groups: match.slice(1) } : undefined;
}

/** What follows the name that stands from `start` to `end`. */
function findAfterName(text: string, start: number, end: number, isForm: boolean): Find[] {
  const name = text.slice(start, end);
  const kind = kindOfField(name);
  if (!kind && !/cookie$|^sec-websocket-protocol$/i.test(name)) return [];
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
    const isValue = kind && !value.startsWith("${") && !value.startsWith("=");
    // A mark ends in a bracket too.
    const cut = value.includes("[redacted]") ? trailing.replace(/^\]/, "") : trailing;
    // A script's `user.token=read(a)` is no query.
    const isQuery = isForm || /(?:[?#]|[^&]&|&amp;)$/.test(before);
    const isCode =
      !isQuery && (/^[\w$.!]*(?:[({]|[,;][\w$.]+[=(])/.test(value) || (name.includes(".") && /\S$/.test(before)));
    return isValue && !isCode ? [{ start: query.start, end: query.end - cut.length, kind }] : [];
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

export function findByNames(text: string): Find[] {
  const finds: Find[] = [];
  let isForm: boolean | undefined;
  let done = 0;
  for (let hint; (HINT.lastIndex = done), (hint = HINT.exec(text));) {
    done = hint.index + lengthOfName(text, hint.index, 1);
    if (!`=:"'\\> `.includes(text[done] ?? "\n")) continue;
    const start = hint.index - lengthOfName(text, hint.index - 1, -1);
    // In prose, a name is followed by a word.
    if (text[done] === " " && !matchesAt(AFTER_SPACE, text, done)) continue;
    isForm ??= /^[\w.%[\]-]+=\S*$/.test(text) && !text.includes('"');
    for (const find of findAfterName(text, start, done, isForm)) {
      finds.push(find);
      if (find.kind !== "suspect" || find.end - find.start > 2000) done = Math.max(done, find.end);
    }
  }
  return finds;
}
