/** What one compound of a selector, such as `a.next[rel]`, asks of an element. */
export interface Compound {
  tag?: string;
  /** An id or a class is an attribute here. A `value` of `""` asks only that the attribute is there. */
  attributes: { name: string; value: string }[];
  /** The text that it must hold. */
  text: string;
  /** The ids, classes and values that `:has()` asks of something inside. */
  inner: string[];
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
  const compound: Compound = { tag: /^[a-z][\w-]*/i.exec(css)?.[0].toLowerCase(), attributes: [], text: "", inner: [] };
  for (const [part, sign, name = "", argument = ""] of css.matchAll(PARTS)) {
    if (sign === undefined) {
      const [, attribute = "", value = ""] = /^\[\s*([\w:-]*)\s*(?:[~|^$*]?=(.*))?\]$/s.exec(part) ?? [];
      compound.attributes.push({ name: attribute.toLowerCase(), value: unquote(value) });
    } else if (sign !== ":") {
      compound.attributes.push({ name: sign === "#" ? "id" : "class", value: unquote(name) });
    } else if (/^(has-)?text/.test(name)) {
      compound.text = unquote(argument.slice(1, -1));
    } else if (name === "has") {
      const inside = parseSelector(argument.slice(1, -1));
      compound.inner.push(...inside.flatMap(({ attributes }) => attributes.map(({ value }) => value)));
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
