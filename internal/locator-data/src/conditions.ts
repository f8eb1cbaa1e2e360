import { plainPattern } from "./compare";
import { optionsIn, type Argument, type LocatorData } from "./data";
import { partsOf, type Part } from "./parts";
import { printLocator } from "./print";
import { parseSelector, type Compound, type SimpleSelector } from "./selector";

const TEXT_KINDS = ["name", "text", "label", "placeholder", "title", "alt", "value"] as const;
const IDENTIFIER_KINDS = ["id", "testId", "class", "data"] as const;

/** One thing that a locator demands of its element. */
export interface Condition {
  /** `other` is all the rest, such as a state, an index or a `type`. It is compared as it stands. */
  kind: (typeof TEXT_KINDS)[number] | (typeof IDENTIFIER_KINDS)[number] | "role" | "href" | "other";
  value: string;
  /** `whole` and `part` say how much of the element's value a text must be. A `pattern` is a RegExp. */
  match: "whole" | "part" | "pattern";
  /** It is about an element inside, as in `has`. */
  isInside?: boolean;
  /** For a class: the other classes that the selector demands of the same element. */
  beside?: string[];
}

export const isText = ({ kind }: Condition): boolean => TEXT_KINDS.some((each) => each === kind);
export const isIdentifier = ({ kind }: Condition): boolean => IDENTIFIER_KINDS.some((each) => each === kind);

const BY_STRATEGY: Partial<Record<string, Condition["kind"]>> = {
  getByText: "text",
  hasText: "text",
  getByLabel: "label",
  getByPlaceholder: "placeholder",
  getByTitle: "title",
  getByAltText: "alt",
  getByTestId: "testId",
  getById: "id",
};
const BY_ATTRIBUTE: [RegExp, Condition["kind"]][] = [
  [/^aria-label$/, "label"],
  [/^placeholder$/, "placeholder"],
  [/^(title|data-(original-|bs-)?(title|tooltip))$/, "title"],
  [/^alt$/, "alt"],
  [/^value$/, "value"],
  [/^role$/, "role"],
  [/^href$/, "href"],
  [/^class$/, "class"],
  [/^(id|name|for|formcontrolname|aria-(labelledby|describedby|controls))$/, "id"],
  [/test|^(data-)?(cy|qa|e2e|pw|automation)\b/, "testId"],
  [/^data-/, "data"],
];

const other = (value: string): Condition => ({ kind: "other", value, match: "whole" });
const inside = (condition: Condition): Condition => ({ ...condition, isInside: true });

function valued(kind: Condition["kind"], value: Argument | undefined, isWhole: boolean): Condition[] {
  if (typeof value === "string") return [{ kind, value, match: isWhole ? "whole" : "part" }];
  const isPattern = typeof value === "object" && "regexp" in value;
  return isPattern ? [{ kind, value: `/${plainPattern(value.regexp)}/${value.flags}`, match: "pattern" }] : [];
}

function ofSimpleSelector({ kind, name, operator, value, source }: SimpleSelector, isOwn: boolean): Condition[] {
  if (kind === "tag") return [];
  if (kind === "unknown") return [other(source)];
  if (kind === "text") return valued("text", value, operator === "=");
  // The positions of an element's ancestors are structure.
  if (kind === "position") return isOwn ? [other(source)] : [];
  if (kind === "pseudo")
    return name === "has" ? ofSelector(value).map(inside) : [other(name === "visible" ? "visible: true" : source)];
  const [, its] = BY_ATTRIBUTE.find(([names]) => names.test(name)) ?? [];
  if (its === "class") return value.split(/\s+/).flatMap((each) => valued(its, each, operator === "="));
  if (its === "data" && value === "") return valued(its, name.slice("data-".length), true);
  if (its && value !== "") return valued(its, value, operator === "=");
  return [other(operator === "" ? `[${name}]` : `[${name}${operator}"${value}"]`)];
}

function ofCompound({ parts }: Compound, isOwn: boolean): Condition[] {
  const conditions = parts.flatMap((part) => ofSimpleSelector(part, isOwn));
  const classes = conditions.filter(({ kind, isInside }) => kind === "class" && !isInside);
  for (const each of classes) each.beside = classes.filter((that) => that !== each).map(({ value }) => value);
  return conditions;
}

const ofSelector = (selector: string): Condition[] =>
  parseSelector(selector).flatMap((compound, index, all) => ofCompound(compound, index === all.length - 1));

function ofPart({ name, value, options, call }: Part): Condition[] {
  const { exact, name: accessibleName, ...states } = optionsIn(options);
  const kind = BY_STRATEGY[name];
  const nested = typeof value === "object" && "calls" in value ? value.calls : undefined;
  if (kind) return valued(kind, value, exact === true || kind === "id" || kind === "testId");
  if (name === "getByRole")
    return [
      ...valued("role", value, true),
      ...valued("name", accessibleName, exact === true),
      ...Object.entries(states).map(([state, its]) => other(`${state}: ${JSON.stringify(its)}`)),
    ];
  if (name === "locator" && typeof value === "string") return ofSelector(value);
  if (name === "locator" && nested) return conditionsOf(nested);
  if (name === "has" && nested) return [other("has"), ...conditionsOf(nested).map(inside)];
  if (name === "visible" || name === "nth") return [other(`${name}: ${JSON.stringify(value)}`)];
  if (name === "portal") return [];
  const filter = { method: "filter", args: [{ options: { [name]: value ?? "" } }] };
  return [other(printLocator([/^(and|or|locator)$/.test(name) ? call : filter]))];
}

/** All that a locator demands. Tags and the structure between a selector's parts are left out. */
export const conditionsOf = (locator: LocatorData): Condition[] => partsOf(locator).flatMap(ofPart);
