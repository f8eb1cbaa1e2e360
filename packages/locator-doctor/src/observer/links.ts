import type { Frame, Locator } from "@playwright/test";
import {
  changeDefinition,
  createDefinition,
  createStrategy,
  formatDefinition,
  isLocator,
  refinements,
  strategyKinds,
  type Definition,
  type Operand,
  type Reference,
} from "@pomkit/locator-registry/core";
import { nameLinks } from "../locators/chains";
import { codeOf } from "../locators/data";
import { parseLocator } from "../locators/parse";
import { usersOwn } from "./places";
import { makingOf, type Making } from "./private/locators";

/** One link of a plain Locator. */
export interface MadeLink {
  definition: Definition;
  /** The call of its strategy, and then those of its steps. */
  calls: Making[];
  /** The user's own selector, down to this link. */
  selector?: string;
}

/** In Playwright's order, so that one link has one code however it was spelled. A memory knows a link by its code. */
const OPTIONS = "name description exact checked disabled selected expanded includeHidden level pressed".split(" ");
const FILTERS = ["hasText", "hasNotText", "has", "hasNot", "visible"];
/** Several parts, or the name of an engine. */
const COMPOUND = />>|^\s|\s$|^[\w:-]+=/;
/** A capture changes which element the parts stand for, so they cannot be counted one by one. */
const CAPTURE = /(^|>>)\s*\*[\w:-]+=/;

function optionsOf(text: unknown, given: unknown): object | undefined {
  const options = { ...(given as Record<string, unknown> | undefined) };
  const isText = [text, options.name, options.description].some((each) => typeof each === "string");
  options.exact = options.exact && isText ? true : undefined;
  const entries = OPTIONS.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]] as const]));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function operandOf(locator: unknown, from: Reference["from"]): Operand {
  const making = makingOf(locator);
  if (!making || isInAnyFrame(making)) return locator as Locator;
  return { chain: nameLinks(linksOf(making).map(({ definition }) => definition)), from };
}

function filtered(definition: Definition, given: unknown): Definition {
  const options = Object(given) as Record<string, unknown>;
  return FILTERS.filter((name) => (name === "visible" ? options.visible !== undefined : options[name])).reduce(
    (last, name) =>
      refinements.filter(last, {
        [name]: isLocator(options[name]) ? operandOf(options[name], "match") : options[name],
      }),
    definition,
  );
}

/** The links that one selector spells after a stand-in for its parent, each with the offset at which it ends. */
function partsOf(frame: Frame, selector: string): { definition: Definition; end: number }[] | undefined {
  const parse = (text: string): Definition[] | undefined =>
    parseLocator(codeOf(frame.locator(`* >> ${text}`)), frame)?.chain.map(({ definition }) => definition);
  const whole = COMPOUND.test(selector) && !CAPTURE.test(selector) ? parse(selector) : undefined;
  const parts = whole?.map((definition) => ({ definition, end: selector.length }));
  for (const { index } of parts ? selector.matchAll(/\s*>>/g) : []) {
    const start = parse(selector.slice(0, index)) ?? [];
    const [last, part] = [start.at(-1), parts?.[start.length - 1]];
    if (last && part && !last.frame && formatDefinition(last) === formatDefinition(part.definition)) part.end = index;
  }
  return parts;
}

function changeLast(links: MadeLink[], making: Making, change: (last: Definition) => Definition): MadeLink[] {
  const last = links.at(-1);
  if (!last) return links;
  const calls = last.calls.includes(making) ? last.calls : [...last.calls, making];
  return [...links.slice(0, -1), { definition: change(last.definition), calls, selector: making.selector }];
}

function afterStrategy(links: MadeLink[], making: Making, strategy: Definition["strategy"]): MadeLink[] {
  const link = (definition: Definition, selector = making.selector): MadeLink => ({
    definition: changeDefinition(definition, { source: () => usersOwn(making.stack())[0] }),
    calls: [making],
    selector,
  });
  const { kind, value } = strategy;
  const [parent, ...parts] = (kind === "locator" && typeof value === "string" && partsOf(making.frame, value)) || [];
  if (!parent || typeof value !== "string" || (links.length === 0 && parent.definition.steps.length > 0))
    return [...links, link(createDefinition(strategy))];
  const start = making.selector.indexOf(value, making.from?.selector.length);
  const upTo = (end: number): string => making.selector.slice(0, start + end);
  // A selector can begin with a step, as `visible=true` does.
  const { steps } = parent.definition;
  const above = changeLast(links, making, (last) => changeDefinition(last, { steps: [...last.steps, ...steps] }));
  const last = above.at(-1);
  if (last) last.selector = upTo(parent.end);
  return [...(steps.length > 0 ? above : links), ...parts.map(({ definition, end }) => link(definition, upTo(end)))];
}

/** The links of the child in `parent.locator(child)` or `child.within(parent)`. An index would count otherwise there. */
function linksInside({ selector }: Making, child: unknown): MadeLink[] | undefined {
  const making = makingOf(child);
  const links = making && !making.resolution && !isInAnyFrame(making) ? linksOf(making) : undefined;
  if (
    !links ||
    links.some(({ definition }) => definition.frame || definition.steps.some(({ kind }) => /^(nth|or|and)$/.test(kind)))
  )
    return undefined;
  // Playwright nests the child's selector, so only its last link ends a part of the whole.
  return links.map((link, index) => ({ ...link, selector: index === links.length - 1 ? selector : undefined }));
}

/** The links after one more call. */
export function afterCall(links: MadeLink[], making: Making): MadeLink[] {
  const { method, args } = making;
  const [first, second] = args;
  const refine = (change: (last: Definition) => Definition, all = links): MadeLink[] => changeLast(all, making, change);
  switch (method) {
    case "describe":
      return links;
    case "filter":
      return refine((last) => filtered(last, first));
    case "and":
    case "or":
      return refine((last) => refinements[method](last, operandOf(first, "root")));
    case "first":
    case "last":
    case "nth":
    case "visible":
      return refine((last) => refinements[method](last, first));
    case "contentFrame":
    case "owner":
      return refine((last) => changeDefinition(last, { frame: method === "contentFrame" }));
    case "frameLocator":
    case "locator": {
      if (first === undefined) return links;
      const inner = method === "locator" ? linksInside(making, first) : undefined;
      if (inner) return second ? refine((last) => filtered(last, second), [...links, ...inner]) : [...links, ...inner];
      const strategy = createStrategy("locator", isLocator(first) ? first.describe("") : first);
      const change = (last: Definition): Definition =>
        method === "locator" ? filtered(last, second) : changeDefinition(last, { frame: true });
      return refine(change, afterStrategy(links, making, strategy));
    }
    default: {
      const kind = strategyKinds.find((each) => each === method) ?? "locator";
      const options = optionsOf(kind === "getByRole" ? undefined : first, second);
      return afterStrategy(links, making, createStrategy(kind, first, options));
    }
  }
}

/** Each strategy call starts a link. Throws for arguments that no Locator could work with. */
export const linksOf = (making: Making): MadeLink[] => afterCall(making.from ? linksOf(making.from) : [], making);

/** Whether it starts at `frameLocator()`, which stands for every frame. */
export const isInAnyFrame = ({ from, method, args }: Making): boolean =>
  from ? isInAnyFrame(from) : method === "frameLocator" && args[0] === undefined;
