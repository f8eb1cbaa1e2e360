import { conditionsOf, isText, parseSelector, type Compound } from "@pomkit/locator-data";
import { entersFrame, isLocator, type Definition, type Link, type Options } from "@pomkit/locator-registry/core";
import { isControl, isKnown, wordsOf, type Kind, type Wanted } from "@pomkit/matcher";
import { isRegExp } from "@pomkit/runtime";
import { callsOf } from "./data";

const SEEN = /^(aria-label|title|alt|placeholder|value|data-(original-|bs-)?(title|tooltip))$/;
const STATE = /^(type|role|style|tabindex|disabled|rows|cols|min|max|step|aria-.*)$/;
const INPUTS: Partial<Record<string, string>> = { checkbox: "checkbox", radio: "radio", submit: "button" };
/** Words of a path's segment that tell its sort, and not which one it is. */
const SORTS: Partial<Record<string, string>> = {
  button: "button",
  checkbox: "checkbox",
  field: "input",
  input: "input",
  link: "link",
  select: "combobox",
};

/** The literal text of a string or of a RegExp. */
function literalOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (!isRegExp(value)) return "";
  return value.source
    .replace(/\\[a-z]|\{.*?\}|\[.*?\]|[\\^$.*+?()[\]|]/gi, " ")
    .replace(/ +/g, " ")
    .trim();
}

function compoundsOf({ strategy: { kind, value } }: Definition): Compound[] {
  const name = { getById: "id", getByTestId: "data-testid" }[kind as string];
  const attributes = name ? [{ name, value: literalOf(value).replace(/^(#|id=)/, "") }] : [];
  if (kind.startsWith("getBy")) return [{ parts: [], attributes, text: "", inner: [], isPositional: false }];
  return typeof value === "string" ? parseSelector(value) : [];
}

/** What a filter asks to find inside: its text, or that of its `has`. */
function insideOf({ hasText, has }: Options): Pick<Wanted, "content" | "identifiers"> {
  if (has === undefined || typeof has === "string") return { content: literalOf(hasText), identifiers: [] };
  const link = isLocator(has) ? undefined : has.chain.at(-1);
  const inner = link && wantedBy(link, false);
  const printed = isLocator(has) ? conditionsOf(callsOf(has) ?? []).find(isText)?.value : "";
  return {
    content: literalOf(hasText) || inner?.text || inner?.content || printed || "",
    identifiers: inner?.identifiers ?? [],
  };
}

function kindOf({ name, definition }: Link, subject: Compound | undefined, segment: string[]): Kind {
  const { kind, value, options: { level } = {} } = definition.strategy;
  const valueOf = (key: string): string | undefined => subject?.attributes.find((each) => each.name === key)?.value;
  if (entersFrame(definition)) return { tag: "iframe" };
  if (kind === "getByRole") return { role: literalOf(value), ...(typeof level === "number" && { level }) };
  if (kind === "getByPlaceholder") return { role: "textbox" };
  if (kind === "getByAltText") return { role: "img" };
  const written = { role: valueOf("role") ?? INPUTS[valueOf("type") ?? ""], tag: subject?.tag };
  if (isKnown(written)) return written;
  // By convention a segment such as `button@save` or `saveButton` tells the sort.
  // `buttonGroup` and `quickLinks` hold such things, and are none themselves.
  const role = SORTS[(/@[^.]*$/.test(name) ? segment[0] : name.endsWith("s") ? "" : segment.at(-1)) ?? ""];
  return isControl({ role }) && kind !== "getByText" ? { role } : written;
}

/** @param isNamed The link's name is a path that a person chose. A plain Locator's is only its code. */
export function wantedBy(link: Link, isNamed: boolean): Wanted {
  const { strategy, steps, many = false } = link.definition;
  const compounds = compoundsOf(link.definition);
  const subject = compounds.at(-1);
  const attributes = subject?.attributes ?? [];
  const filters = [strategy.options ?? {}, ...steps.flatMap((step) => (step.kind === "filter" ? [step.options] : []))];
  const inside = filters.map(insideOf);
  const byText = /^getBy(?!Id|TestId|Role)/.test(strategy.kind) ? strategy.value : strategy.options?.name;
  const segment = isNamed && !link.name.includes("(") ? wordsOf(link.name.replace(/^.*\./, "")) : [];
  const isMark = ({ name }: { name: string }): boolean => !SEEN.test(name) && !STATE.test(name);
  const markOf = ({ name, value }: Compound["attributes"][number]): string => value || name.replace(/^data-/, "");
  return {
    kind: kindOf(link, subject, segment),
    isLabelled: strategy.kind === "getByLabel",
    text: literalOf(byText) || (attributes.find(({ name }) => SEEN.test(name))?.value ?? ""),
    content: inside.findLast(({ content }) => content !== "")?.content ?? subject?.text ?? "",
    identifiers: [
      ...attributes.filter(isMark).map(markOf),
      ...(subject?.inner ?? []),
      ...inside.flatMap(({ identifiers }) => identifiers),
    ],
    attributes,
    context: compounds.slice(0, -1),
    above: wordsOf(
      compounds
        .slice(0, -1)
        .flatMap((each) => each.attributes.map(markOf))
        .join(" "),
    ),
    pathWords: segment.filter((word) => !(word in SORTS) && !/^(first|last|second)$/.test(word)),
    index: steps.findLast((step) => step.kind === "nth")?.index,
    many,
  };
}
