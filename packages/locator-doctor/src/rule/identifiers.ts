import type { Doubt, Purpose } from "@pomkit/fix-protocol";
import { conditionsOf, isIdentifier, isText, type Condition } from "@pomkit/locator-data";
import { show } from "@pomkit/runtime";
import { change, type Edit } from "./edit";
import { hasWords } from "./reading";
import { wordsIn } from "./wording";

const split = (identifier: string): [prefix: string, rest: string] => {
  const [prefix = "", ...rest] = wordsIn(identifier);
  return [prefix, rest.join("-")];
};

/** Whether an identifier's first word is gone from the page, and another identifier has lost it in the same way. */
function hasPagePrefix(identifier: string, { identifiers }: Edit): boolean {
  const [prefix, own] = split(identifier);
  const { was = [], now = [] } = own === "" ? {} : (identifiers?.() ?? {});
  const present = new Set(now.map((each) => wordsIn(each).join("-")));
  if (now.some((each) => split(each)[0] === prefix)) return false;
  const newPrefixes = [...present]
    .filter((each) => `-${each}`.endsWith(`-${own}`))
    .map((each) => each.slice(0, -own.length));
  const others = was.map(split).filter(([start, rest]) => start === prefix && rest !== own && rest !== "");
  return newPrefixes.some((start) => others.some(([, rest]) => present.has(start + rest)));
}

/** Whether a class looks like one of several that an element can have in turn, as `active` or `alert-danger` do. */
function isVariant({ value }: Condition, { classes }: Edit): boolean {
  const { was = [], now = [] } = classes ?? {};
  const stemOf = (name: string): string => wordsIn(name).slice(0, -1).join();
  const hasSibling = stemOf(value) !== "" && now.some((name) => name !== value && stemOf(name) === stemOf(value));
  return was.includes(value) && !now.includes(value) && (hasSibling || was.some((name) => now.includes(name)));
}

/** The tests for which an identifier is all that says what the element is. `undefined` stands for all. */
function purposesOf(old: Condition, kept: readonly Condition[], edit: Edit): Purpose[] | undefined {
  const isQualifier = old.beside?.some(
    (name) => edit.classes?.now.includes(name) === true || kept.some(({ value }) => value === name),
  );
  // `[data-status=paid]`, the `active` in `.tab.active`, and what a filter looks for all say something of the element.
  if (old.kind === "data" || isQualifier || old.isInside) return undefined;
  if (!hasWords(edit.now) || edit.hasLookAlike) return undefined;
  return old.kind === "class" && isVariant(old, edit) ? ["presence", "check"] : ["presence"];
}

/** Where the identifier is all that says what the element is, it loses no word. */
export function keepsItsIdentifier(edit: Edit): Doubt[] {
  const after = conditionsOf(edit.to).filter((each) => isIdentifier(each) || isText(each));
  const words = new Set(after.flatMap(({ value }) => wordsIn(value)));
  // `saveButton` may become `savebutton`.
  const isRespelt = (value: string): boolean =>
    after.some((each) => wordsIn(each.value).join("") === wordsIn(value).join(""));
  const before = conditionsOf(edit.from).filter(isIdentifier);
  return before.flatMap((old) => {
    const own = wordsIn(old.value);
    if (own.every((word) => words.has(word)) || isRespelt(old.value)) return [];
    const lost = own.slice(hasPagePrefix(old.value, edit) ? 1 : 0).find((word) => !words.has(word));
    if (lost === undefined) return [];
    const now = after.find(({ kind, value }) => kind === old.kind && !before.some((each) => each.value === value));
    const why = `${show(old.value)} is all that says what it is, and the new locator loses the word ${show(lost)}.`;
    return change(why, {
      purposes: purposesOf(old, after, edit),
      rewording: now && { from: old.value, to: now.value },
    });
  });
}
