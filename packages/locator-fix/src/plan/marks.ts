import {
  conditionsOf,
  isIdentifier,
  isText,
  type Argument,
  type Condition,
  type LocatorData,
} from "@pomkit/locator-data";
import { escapeRegExp } from "@pomkit/runtime";

/** Something that a link knows its element by. */
export interface Mark {
  kind: "words" | Condition["kind"];
  text: string;
  /** It matches only the whole of the element's. */
  isExact: boolean;
}

const known = new WeakMap<LocatorData, Mark[]>();

export function marksOf(locator: LocatorData): Mark[] {
  const marks =
    known.get(locator) ??
    conditionsOf(locator)
      .filter((each) => each.value !== "" && (isText(each) || isIdentifier(each) || each.kind === "href"))
      .map((each): Mark => ({
        kind: isText(each) ? "words" : each.kind,
        text: each.match === "pattern" ? each.value.replace(/^\/\^?|\$?\/\w*$|\\(?=\W)/g, "") : each.value,
        isExact: each.match === "whole",
      }));
  known.set(locator, marks);
  return marks;
}

/** Whether a link with this mark would find an element that has the other. */
export function finds(mark: Mark, other: Mark): boolean {
  const [own, whole] = [mark, other].map(({ kind, text }) => (kind === "words" ? text.toLowerCase().trim() : text));
  return (
    mark.kind === other.kind &&
    (mark.isExact || own === undefined || own.length < 3 ? own === whole : whole?.includes(own) === true)
  );
}

/** A link with one id, class or test id in the place of another. */
export function withMark(locator: LocatorData, old: Mark, wanted: Mark): LocatorData {
  const sign = { class: "\\.", id: `#|id=['"]?` }[old.kind as string] ?? `['"=]`;
  const inSelector = new RegExp(`(?<=${sign})${escapeRegExp(old.text)}(?![\\w-])`, "g");
  const strategy = { id: "getById", testId: "getByTestId" }[old.kind as string];
  return locator.map(({ method, args }) => {
    const rename = (argument: Argument): Argument => {
      if (typeof argument !== "string") return argument;
      if (method === strategy) return argument === old.text ? wanted.text : argument;
      return /ocator$/.test(method) ? argument.replace(inSelector, () => wanted.text) : argument;
    };
    return { method, args: args.map(rename) };
  });
}
