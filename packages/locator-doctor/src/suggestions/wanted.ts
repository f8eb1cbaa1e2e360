import type { Locator } from "@playwright/test";
import { entersFrame, type Link, type Root, type Strategy } from "@pomkit/locator-registry/core";
import { isRegExp } from "@pomkit/runtime";
import { wordsOf } from "./likeness";

/** What a broken link says about the element that it once matched. */
export interface Wanted {
  /** A name, a label or other text that a person sees. */
  text: string;
  /** An id, a test id, a class or an attribute's value. */
  identifier: string;
  /** The words of the path's last segment. */
  pathWords: string[];
  isInteractive: boolean;
}

type Role = Parameters<Root["getByRole"]>[0];

const CONTROL_ROLES =
  /^(button|link|tab|menuitem.*|option|checkbox|radio|switch|textbox|searchbox|combobox|listbox|slider|spinbutton)$/;

/** The literal text of a string or of a RegExp. */
function literalOf(value: unknown): string {
  if (typeof value === "string") return value;
  return isRegExp(value)
    ? value.source
        .replace(/\\[a-z]|\{.*?\}|[\\^$.*+?()[\]|]/gi, " ")
        .replace(/ +/g, " ")
        .trim()
    : "";
}

/** The part of a CSS selector that describes the element itself: `a.next` in `nav > a.next`. */
function subjectOf({ kind, value }: Strategy): string {
  if ((kind !== "locator" && kind !== "frameLocator") || typeof value !== "string") return "";
  return /(?:\[.*?\]|\(.*?\)|[^\s>+~,])+$/.exec(value.trim().replace(/^css=/, ""))?.[0] ?? "";
}

const tagOf = (strategy: Strategy): string | undefined => /^[a-z][\w-]*(?=$|[#.[:])/i.exec(subjectOf(strategy))?.[0];

function ownText({ kind, value, options }: Strategy): string {
  if (kind === "getByRole") return literalOf(options?.name);
  return /^getBy(?!Id|TestId)/.test(kind) ? literalOf(value) : literalOf(options?.hasText);
}

function identifierOf(strategy: Strategy): string {
  if (strategy.kind === "getById" || strategy.kind === "getByTestId")
    return literalOf(strategy.value).replace(/^(#|id=)/, "");
  const parts = subjectOf(strategy).matchAll(/[#.]([\w-]+)|=\s*["']?(.*?)["']?\]/g);
  return Array.from(parts, ([, name, value]) => name ?? value).join(" ");
}

export function wantedBy({ name, definition: { strategy, steps } }: Link): Wanted {
  const filtered = steps.map((step) => (step.kind === "filter" ? literalOf(step.options.hasText) : "")).find(Boolean);
  const role = strategy.kind === "getByRole" ? literalOf(strategy.value) : "";
  return {
    text: filtered ?? ownText(strategy),
    identifier: identifierOf(strategy),
    pathWords: wordsOf(name.replace(/^.*[.@]/, "")),
    isInteractive: CONTROL_ROLES.test(role) || strategy.kind === "getByPlaceholder" || strategy.kind === "getByLabel",
  };
}

/** Roles that a redesign swaps for one another, while the element keeps its job. */
const KIN: Role[][] = [
  ["checkbox", "switch"],
  ["textbox", "searchbox", "combobox"],
  ["status", "alert"],
  ["dialog", "alertdialog"],
  ["table", "grid"],
];

/** Elements that have a role by nature, until a `role` attribute gives them another. */
const NATIVE: Partial<Record<Role, string>> = {
  banner: "header",
  button: "button",
  contentinfo: "footer",
  form: "form",
  group: "fieldset",
  heading: "h1, h2, h3, h4, h5, h6",
  link: "a",
  list: "ul, ol",
  listitem: "li",
  main: "main",
  navigation: "nav",
};

const LABELLED = ":is([aria-label], [aria-labelledby])";
const FIELDS = "input:not([type=submit], [type=button]), select, textarea";

function withRole(scope: Root, role: Role): Locator {
  const roles = KIN.find((kin) => kin.includes(role)) ?? [role];
  const native = NATIVE[role];
  const all = [
    ...roles.map((each) => scope.getByRole(each)),
    ...(native ? [scope.locator(`:is(${native})[role]`)] : []),
  ];
  return all.reduce((union, next) => union.or(next));
}

/** The elements of the link's sort, whatever they are called: all buttons for a named button. */
export function sameSortAs({ name, definition }: Link, scope: Root, isParent: boolean): Locator | undefined {
  const { strategy } = definition;
  if (entersFrame(definition)) return scope.locator("iframe, frame");
  switch (strategy.kind) {
    case "getByRole":
      return withRole(scope, strategy.value as Role);
    case "getByLabel":
      return scope.locator(isParent ? LABELLED : `${FIELDS}, ${LABELLED}:not(form, nav, section, :has(${FIELDS}))`);
    case "getByPlaceholder":
    case "getByAltText":
    case "getByTitle":
    case "getByTestId":
      return scope[strategy.kind](/./);
    default: {
      const tag = tagOf(strategy);
      if (tag !== undefined && tag !== "div" && tag !== "span") return scope.locator(tag);
      // By convention a segment such as `button@save` starts with the element's role.
      const role = /(\w+)@[^.]*$/.exec(name)?.[1] ?? "";
      return CONTROL_ROLES.test(role) ? withRole(scope, role as Role) : undefined;
    }
  }
}
