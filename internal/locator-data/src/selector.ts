/** One simple selector, such as `a`, `.next` or `[rel=next]`. */
export interface SimpleSelector {
  /** `unknown` is anything that this reader does not understand. */
  kind: "tag" | "id" | "class" | "attribute" | "text" | "position" | "pseudo" | "unknown";
  /** As it is written. */
  source: string;
  /** Of the tag, the attribute or the pseudo-class. */
  name: string;
  operator: string;
  value: string;
}

/** What one compound of a selector, such as `a.next[rel]`, asks of an element. */
export interface Compound {
  parts: SimpleSelector[];
  tag?: string;
  /** An id or a class is an attribute here. A `value` of `""` asks only that the attribute is there. */
  attributes: { name: string; value: string }[];
  /** The text that it must hold. */
  text: string;
  /** The ids, classes and values that `:has()` asks of something inside. */
  inner: string[];
  /** It picks by position, as `:nth-child(2)` does. */
  isPositional: boolean;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const BRACKETS = String.raw`\[(?:${QUOTED}|[^\]"'])*\]`;
const PARENTHESES = String.raw`\((?:${QUOTED}|\((?:${QUOTED}|[^()"'])*\)|[^()"'])*\)`;
const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\.)+`;
const COMPOUNDS = new RegExp(String.raw`(?:${BRACKETS}|${PARENTHESES}|\\.|[^\s>+~,[(\\])+`, "g");
const PARTS = new RegExp(`([#.:])(${NAME})(${PARENTHESES})?|${BRACKETS}`, "g");
const STEPS = new RegExp(`(?:${BRACKETS}|[^/[])+`, "g");
const PREDICATES = new RegExp(BRACKETS, "g");
const COMPARISON = new RegExp(
  String.raw`^(?:(?:contains|starts-with)\()?(?:normalize-space\()?(?:@([\w-]+)|text\(\)|\.|)\)?\s*([=,])\s*(${QUOTED})\)?$`,
);

const unquote = (text: string): string =>
  text
    .trim()
    .replace(/^(["'])(.*)\1(?:\s*[is])?$/s, "$2")
    .replace(/\\(.)/g, "$1");

const simple = (kind: SimpleSelector["kind"], source: string, more?: Partial<SimpleSelector>): SimpleSelector => ({
  kind,
  source,
  name: "",
  operator: "",
  value: "",
  ...more,
});

function fromPseudoClass(source: string, name: string, value: string): SimpleSelector {
  if (/^(has-text|text(-is)?)$/.test(name))
    return simple("text", source, { name, operator: name === "text-is" ? "=" : "*=", value: unquote(value) });
  return simple(/^(nth|first|last)-/.test(name) ? "position" : "pseudo", source, { name, value });
}

function fromCss(compound: string): SimpleSelector[] {
  const tag = /^([a-z][\w-]*|\*)/i.exec(compound)?.[0];
  const parts = Array.from(compound.matchAll(PARTS), ([source, sign, word = "", argument = ""]): SimpleSelector => {
    if (sign === ":") return fromPseudoClass(source, word, argument.slice(1, -1));
    const kind = sign === "#" ? "id" : "class";
    if (sign !== undefined) return { kind, source, name: kind, operator: "=", value: unquote(word) };
    const [, name = "", operator = "", value = ""] = /^\[\s*([\w:-]*)\s*(?:([~|^$*]?=)(.*))?\]$/s.exec(source) ?? [];
    return { kind: "attribute", source, name: name.toLowerCase(), operator, value: unquote(value) };
  });
  const all = tag ? [simple("tag", tag, { name: tag.toLowerCase() }), ...parts] : parts;
  return all.map(({ source }) => source).join("") === compound ? all : [...all, simple("unknown", compound)];
}

function fromPredicate(source: string): SimpleSelector {
  if (/^(\d+|last\(\))$/.test(source)) return simple("position", `[${source}]`);
  const [, name, sign, value] = COMPARISON.exec(source) ?? [];
  if (value === undefined) return simple("unknown", source);
  const compared = { name: name ?? "", operator: sign === "=" ? "=" : "*=", value: unquote(value) };
  return simple(name === undefined ? "text" : "attribute", source, compared);
}

function fromXPath(step: string): SimpleSelector[] {
  const tag = /^(?:[\w-]+::)?([a-z][\w-]*)(?=$|\[)/i.exec(step)?.[1];
  const conjunction = new RegExp(String.raw`(?:${QUOTED}|(?!\sand\s).)+`, "gs");
  const predicates = (step.match(PREDICATES) ?? []).flatMap((each) => each.slice(1, -1).match(conjunction) ?? []);
  return [
    ...(tag === undefined ? [] : [simple("tag", tag, { name: tag })]),
    ...predicates.map((each) => fromPredicate(each.replace(/^and\s/, "").trim())),
  ];
}

function compoundOf(parts: SimpleSelector[]): Compound {
  const inside = parts.filter(({ kind, name }) => kind === "pseudo" && name === "has").map(({ value }) => value);
  const inner = inside.flatMap(parseSelector);
  return {
    parts,
    tag: parts.find(({ kind, name }) => kind === "tag" && name !== "*")?.name,
    attributes: parts
      .filter(({ kind }) => kind === "id" || kind === "class" || kind === "attribute")
      .map(({ name, value }) => ({ name, value })),
    text: parts.findLast(({ kind }) => kind === "text")?.value ?? inner.at(-1)?.text ?? "",
    inner: inner.flatMap(({ attributes }) => attributes.map(({ value }) => value)),
    isPositional: parts.some(({ kind }) => kind === "position"),
  };
}

function compoundsIn(part: string): SimpleSelector[][] {
  const [, engine = /^\(*\.{0,2}\//.test(part) ? "xpath" : /^["']/.test(part) ? "text" : "css", body = ""] =
    /^\s*(?:([\w:-]+)=)?(.*)$/s.exec(part) ?? [];
  if (engine === "css") return (body.match(COMPOUNDS) ?? []).map(fromCss);
  if (engine === "xpath") return (body.match(STEPS) ?? []).map(fromXPath);
  const compared = { name: engine, operator: "=", value: unquote(body) };
  if (engine === "text") return [[simple("text", part, { ...compared, operator: /^["']/.test(body) ? "=" : "*=" })]];
  return [
    [engine === "id" || engine.startsWith("data-") ? simple("attribute", part, compared) : simple("unknown", part)],
  ];
}

/** The compounds of a CSS, XPath or text selector, the element's own last. */
export function parseSelector(selector: string): Compound[] {
  const compounds: SimpleSelector[][] = [];
  for (const parts of selector.split(" >> ").flatMap(compoundsIn)) {
    // A part such as `nth=1` says more of the element before it.
    const last = parts.every(({ kind }) => kind === "unknown") ? compounds.at(-1) : undefined;
    if (last) last.push(...parts);
    else compounds.push(parts);
  }
  return compounds.map(compoundOf);
}

/** A CSS selector's compounds, each with the combinator before it. There are none unless they spell all of it. */
export function splitCss(selector: string): { before: string; parts: SimpleSelector[] }[] {
  let end = 0;
  const compounds = Array.from(selector.matchAll(COMPOUNDS), ({ 0: compound, index }) => {
    const before = selector.slice(end, index);
    end = index + compound.length;
    return { before, parts: fromCss(compound) };
  });
  const spelt = compounds.map(({ before, parts }) => before + parts.map(({ source }) => source).join("")).join("");
  return spelt === selector.trimEnd() && !compounds.some(({ before }) => /,|>>/.test(before)) ? compounds : [];
}
