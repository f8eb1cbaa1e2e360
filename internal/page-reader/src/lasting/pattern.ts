import { escapeRegExp } from "@pomkit/runtime";

/** Matches a name by its lasting part and by where that stands in it: `Cart (3)` gives `/^Cart[\W\d]*$/`. */
export function patternOf(lasting: string, whole: string): RegExp | undefined {
  const start = whole.lastIndexOf(lasting);
  if (lasting === "" || start < 0 || whole === lasting) return undefined;
  const isFiller = (text: string): boolean => !/\p{L}/u.test(text);
  const [before, after] = [whole.slice(0, start), whole.slice(start + lasting.length)];
  const left = before === "" ? "^" : isFiller(before) ? "^[\\W\\d]*" : "";
  const right = after === "" ? "$" : isFiller(after) ? "[\\W\\d]*$" : "";
  return new RegExp(left + escapeRegExp(lasting) + right);
}
