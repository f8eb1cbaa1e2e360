import type { Definition } from "@pomkit/locator-registry/core";

export const WAYS = ["renamed", "translated", "another role", "moved", "removed", "duplicated", "hidden"] as const;
export type Way = (typeof WAYS)[number];

/** Each text, id or class in the demo's locators, with a rewording and, for what a person reads, its Norwegian. */
const WORDINGS: Record<string, [renamed: string, translated?: string]> = {
  todos: ["tasks", "gjøremål"],
  "What needs to be done?": ["What do you need to do?", "Hva må gjøres?"],
  All: ["Everything", "Samtlige"],
  Active: ["To do", "Aktive"],
  Completed: ["Done", "Fullførte"],
  todoapp: ["todo-application"],
  "todo-list": ["task-list"],
  footer: ["summary-bar"],
  "todo-count": ["remaining-count"],
  ".destroy": ["remove"],
  Shop: ["Main menu", "Butikk"],
  Home: ["Start", "Hjem"],
  Orders: ["Order history", "Bestillinger"],
  Help: ["Support", "Hjelp"],
  "Log out": ["Sign out", "Logg ut"],
  "Tea shop": ["The tea store", "Tebutikk"],
  Newsletter: ["Mailing list", "Nyhetsbrev"],
  Email: ["E-mail address", "E-post"],
  Subscribe: ["Sign me up", "Abonner"],
  Addresses: ["Address details", "Adresser"],
  Shipping: ["Delivery", "Levering"],
  Billing: ["Invoice address", "Faktura"],
  Street: ["Address line 1", "Gate"],
  City: ["Town", "By"],
  Save: ["Update", "Lagre"],
  "iframe[title=Payment]": ["Checkout", "Betaling"],
  "Voucher code": ["Gift code", "Kupongkode"],
  Pay: ["Redeem", "Betal"],
};

const OTHER_ROLES: Record<string, string> = {
  banner: "toolbar",
  button: "link",
  checkbox: "switch",
  form: "region",
  group: "region",
  heading: "paragraph",
  link: "button",
  listitem: "article",
  main: "application",
  navigation: "menubar",
  status: "alert",
};

export interface Change {
  way: Way;
  from?: string;
  to?: string;
}

/** The change that breaks a link in this way, if the link has something for it to act on. */
export function changeFor(way: Way, { strategy: { kind, value, options } }: Definition): Change | undefined {
  const from = (options?.name ?? value) as string;
  if (way === "another role") return kind === "getByRole" ? { way, to: OTHER_ROLES[value as string] } : undefined;
  if (way !== "renamed" && way !== "translated") return { way };
  const to = WORDINGS[from]?.[way === "renamed" ? 0 : 1];
  return to === undefined ? undefined : { way, from, to };
}

/** Runs in the page. */
export function applyChange(element: HTMLElement, { way, from = "", to = "" }: Change): void {
  if (way === "another role") element.setAttribute("role", to);
  else if (way === "moved") document.body.append(element);
  else if (way === "removed") element.remove();
  else if (way === "duplicated") element.after(element.cloneNode(true));
  else if (way === "hidden") element.style.setProperty("display", "none", "important");
  else if (element instanceof HTMLIFrameElement) element.title = to;
  else if (element.id === from) element.id = to;
  else if (from.startsWith(".")) element.classList.replace(from.slice(1), to);
  else {
    const attribute = element.getAttributeNames().find((name) => element.getAttribute(name) === from);
    const holder = (element as Partial<HTMLInputElement>).labels?.[0] ?? element.querySelector("legend") ?? element;
    if (attribute) element.setAttribute(attribute, to);
    else if (holder.firstChild) holder.firstChild.textContent = to;
  }
}
