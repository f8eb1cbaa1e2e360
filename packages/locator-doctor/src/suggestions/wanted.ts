import type { Locator } from "@playwright/test";
import { entersFrame, type Link, type Root, type Strategy } from "@pomkit/locator-registry/core";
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

const CONTROL_ROLES =
  /^(button|link|tab|menuitem.*|option|checkbox|radio|switch|textbox|searchbox|combobox|listbox|slider|spinbutton)$/;

/** The literal text of a string or of a RegExp. */
function literalOf(value: unknown): string {
  if (typeof value === "string") return value;
  return value instanceof RegExp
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

/** The elements of the link's sort, whatever they are called: all buttons for a named button. */
export function sameSortAs({ definition }: Link, scope: Root): Locator | undefined {
  const { strategy } = definition;
  if (entersFrame(definition)) return scope.locator("iframe, frame");
  switch (strategy.kind) {
    case "getByRole":
      return scope.getByRole(strategy.value as Parameters<Root["getByRole"]>[0]);
    case "getByLabel":
      return scope.locator(
        "input:not([type=submit], [type=button]), select, textarea, [aria-label], [aria-labelledby]",
      );
    case "getByPlaceholder":
    case "getByAltText":
    case "getByTitle":
    case "getByTestId":
      return scope[strategy.kind](/./);
    default: {
      const tag = tagOf(strategy);
      return tag === undefined || tag === "div" || tag === "span" ? undefined : scope.locator(tag);
    }
  }
}
