import { escapeRegExp } from "@pomkit/runtime";
import { isFields } from "@pomkit/source-edit";
import type { Part } from "../source/parts";

/** Something that a link knows its element by. */
export interface Mark {
  kind: "words" | "testId" | "id" | "class" | "attribute";
  text: string;
  /** It matches only the whole of the element's. */
  isExact: boolean;
}

const ATTRIBUTE = /\[\s*([\w-]+)\s*([*^$~|]?)=\s*(?:"([^"]*)"|'([^']*)'|([^\]\s]*))[^\]]*\]/g;
const TEXT = /^text=["']?([^"']+)|text(?:-is|\(\))?\s*[(=,]\s*["']([^"']+)/g;

function marksInSelector(selector: string): Mark[] {
  const attributes = Array.from(selector.matchAll(ATTRIBUTE), ([, name = "", operator, ...values]): Mark => {
    const isWords = /^(aria-label|title|alt|placeholder|value)$/.test(name);
    const kind = isWords ? "words" : /test|^data-(cy|qa)/.test(name) ? "testId" : name === "id" ? "id" : "attribute";
    return { kind, text: /^(type|role|aria-(?!label).*)$/.test(name) ? "" : values.join(""), isExact: operator === "" };
  });
  const texts = Array.from(selector.matchAll(TEXT), ([, ...values]): Mark => ({
    kind: "words",
    text: values.join(""),
    isExact: false,
  }));
  const bare = selector.replace(ATTRIBUTE, "").replace(TEXT, "");
  const hooks = Array.from(bare.matchAll(/([.#])([a-z_][\w-]*)/gi), ([, sign, text = ""]): Mark => ({
    kind: sign === "#" ? "id" : "class",
    text,
    isExact: true,
  }));
  return [...attributes, ...texts, ...hooks];
}

export function marksOf(parts: readonly Part[]): Mark[] {
  const marks = parts.flatMap(({ name, value, options }): Mark[] => {
    const fields = isFields(options) ? options.fields : {};
    const given = name === "getByRole" ? fields.name : value;
    const text = given instanceof RegExp ? given.source.replace(/^\^|\$$|\\(?=\W)/g, "") : given;
    if (typeof text !== "string") return [];
    if (name === "locator") return marksInSelector(text);
    if (name === "getByTestId" || name === "getById")
      return [{ kind: name === "getById" ? "id" : "testId", text, isExact: !(given instanceof RegExp) }];
    return [{ kind: "words", text, isExact: fields.exact === true }];
  });
  return marks.filter(({ text }) => text !== "");
}

/** Whether a link with this mark would find an element that has the other. */
export function finds(mark: Mark, other: Mark): boolean {
  const [own, whole] = [mark, other].map(({ kind, text }) => (kind === "words" ? text.toLowerCase().trim() : text));
  return (
    mark.kind === other.kind &&
    (mark.isExact || own === undefined || own.length < 3 ? own === whole : whole?.includes(own) === true)
  );
}

/** A link's code with one id, class or test id in the place of another. */
export function withMark(code: string, old: Mark, wanted: Mark): string {
  const sign = { class: "\\.", id: `#|id=\\\\?['"]?|getById\\('` }[old.kind as string] ?? `['"=]`;
  return code.replace(new RegExp(`(?<=${sign})${escapeRegExp(old.text)}(?![\\w-])`, "g"), () => wanted.text);
}
