/** What one compound of a selector, such as `a.next[rel]`, asks of an element. */
export interface Compound {
  tag?: string;
  /** An id or a class is an attribute here. A `value` of `""` asks only that the attribute is there. */
  attributes: { name: string; value: string }[];
  /** The text that it must hold. */
  text: string;
  /** The ids, classes and values that `:has()` asks of something inside. */
  inner: string[];
  /** It picks by position, as `:nth-child(2)` does. */
  isPositional?: boolean;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const BRACKETS = String.raw`\[(?:${QUOTED}|[^\]"'])*\]`;
const PARENTHESES = String.raw`\((?:${QUOTED}|\((?:${QUOTED}|[^()"'])*\)|[^()"'])*\)`;
const NAME = String.raw`(?:[\w\u0080-\uffff-]|\\.)+`;
const COMPOUNDS = new RegExp(String.raw`(?:${BRACKETS}|${PARENTHESES}|\\.|[^\s>+~,[(\\])+`, "g");
const PARTS = new RegExp(`([#.:])(${NAME})(${PARENTHESES})?|${BRACKETS}`, "g");
const STEPS = new RegExp(`(?:${BRACKETS}|[^/[])+`, "g");
const CONDITIONS = new RegExp(String.raw`(?:@([\w-]+)|text\(\)|normalize-space\(\)|\.)\)?\s*[=,]\s*(${QUOTED})`, "g");

const unquote = (text: string): string =>
  text
    .trim()
    .replace(/^(["'])(.*)\1(?:\s*[is])?$/s, "$2")
    .replace(/\\(.)/g, "$1");

function fromCss(css: string): Compound {
  const compound: Compound = { attributes: [], text: "", inner: [] };
  for (const { kind, name, value } of partsOf(css)) {
    if (kind === "tag") compound.tag = name;
    else if (kind !== "pseudo") compound.attributes.push({ name, value });
    else if (/^(has-)?text/.test(name)) compound.text = unquote(value);
    else if (/^(nth|first|last)-/.test(name)) compound.isPositional = true;
    else if (name === "has") {
      const inside = parseSelector(value);
      compound.inner.push(...inside.flatMap(({ attributes }) => attributes.map((each) => each.value)));
      compound.text ||= inside.at(-1)?.text ?? "";
    }
  }
  return compound;
}

function fromXPath(step: string): Compound {
  const conditions = Array.from(step.matchAll(CONDITIONS), ([, name, value = ""]) => ({ name, value: unquote(value) }));
  return {
    tag: /^(?:[\w-]+::)?([a-z][\w-]*)(?=$|\[)/i.exec(step)?.[1],
    attributes: conditions.flatMap(({ name, value }) => (name === undefined ? [] : { name, value })),
    text: conditions.find(({ name }) => name === undefined)?.value ?? "",
    inner: [],
    isPositional: /\[(\d+|last\(\))\]/.test(step),
  };
}

/** The compounds of a CSS, XPath or text selector, the element's own last. It skips what it does not know. */
export function parseSelector(selector: string): Compound[] {
  return selector.split(" >> ").flatMap((part): Compound[] => {
    const [, engine = /^\(*\.{0,2}\//.test(part) ? "xpath" : "css", body = ""] =
      /^\s*(?:([\w:-]+)=)?(.*)$/s.exec(part) ?? [];
    if (engine === "css") return (body.match(COMPOUNDS) ?? []).map(fromCss);
    if (engine === "xpath") return (body.match(STEPS) ?? []).map(fromXPath);
    if (engine === "text") return [{ attributes: [], text: unquote(body), inner: [] }];
    const isAttribute = engine === "id" || engine.startsWith("data-");
    return isAttribute ? [{ attributes: [{ name: engine, value: unquote(body) }], text: "", inner: [] }] : [];
  });
}

/** One simple selector, such as `a`, `.next` or `[rel=next]`. */
export interface Part {
  kind: "tag" | "id" | "class" | "attribute" | "pseudo";
  /** As it is written. */
  source: string;
  /** Of the tag, the attribute or the pseudo-class. */
  name: string;
  operator: string;
  value: string;
}

function partsOf(compound: string): Part[] {
  const tag = /^[a-z][\w-]*/i.exec(compound)?.[0];
  const parts = Array.from(compound.matchAll(PARTS), ([source, sign, word = "", argument = ""]): Part => {
    if (sign === ":") return { kind: "pseudo", source, name: word, operator: "", value: argument.slice(1, -1) };
    const kind = sign === "#" ? "id" : "class";
    if (sign !== undefined) return { kind, source, name: kind, operator: "=", value: unquote(word) };
    const [, name = "", operator = "", value = ""] = /^\[\s*([\w:-]*)\s*(?:([~|^$*]?=)(.*))?\]$/s.exec(source) ?? [];
    return { kind: "attribute", source, name: name.toLowerCase(), operator, value: unquote(value) };
  });
  return tag ? [{ kind: "tag", source: tag, name: tag.toLowerCase(), operator: "", value: "" }, ...parts] : parts;
}

/** A CSS selector's compounds, each with the combinator before it. There are none unless they spell all of it. */
export function splitCss(selector: string): { before: string; parts: Part[] }[] {
  let end = 0;
  const compounds = Array.from(selector.matchAll(COMPOUNDS), ({ 0: compound, index }) => {
    const before = selector.slice(end, index);
    end = index + compound.length;
    return { before, parts: partsOf(compound) };
  });
  const spelt = compounds.map(({ before, parts }) => before + parts.map(({ source }) => source).join("")).join("");
  return spelt === selector.trimEnd() && !compounds.some(({ before }) => /,|>>/.test(before)) ? compounds : [];
}
