import type { Frame, Locator } from "@playwright/test";
import { inTime } from "../browser/deadline";
import { keysOf, numberElements, readFacts, type Facts } from "./in-page";
import type { Item, Role } from "./item";
import { actsAsWidget, ROLES } from "./kinds";
import { isCount, lastingName } from "./lasting-name";

/** The elements of one document, and a way to tell which of them a locator matches. */
export interface Survey {
  frame: Frame;
  top: Item;
  /** In Playwright's order. An element that was not surveyed is `undefined`. */
  matches: (locator: Locator) => Promise<(Item | undefined)[]>;
}

export interface SurveyOptions {
  timeout: number;
  /** Texts that must not be written. */
  secrets: readonly string[];
}

interface SnapshotNode {
  role?: string;
  name?: string;
  box?: { x: number; y: number; width: number; height: number };
  children?: (SnapshotNode | string)[];
}

/** The names of these are all that they hold, which is data. */
const NAMELESS: readonly Role[] = ["row", "listitem", "cell", "gridcell"];

function linkItems(facts: Facts[], secrets: readonly string[]): Item[] {
  const items: Item[] = [];
  for (const [key, { parent, attributes, ...rest }] of facts.entries()) {
    const open = Object.entries(attributes).filter(([, value]) => !secrets.some((secret) => value?.includes(secret)));
    const item = { ...rest, attributes: Object.fromEntries(open), key, lastKey: key, children: [], name: "" };
    items.push({ ...item, parent: items[parent] });
  }
  for (const item of items) item.parent?.children.push(item);
  for (const item of items.toReversed()) item.lastKey = item.children.at(-1)?.lastKey ?? item.key;
  return items;
}

/** The accessible names at each place, where a place is a role and a box. */
function namesByPlace(nodes: (SnapshotNode | string)[], names = new Map<string, Set<string>>()): typeof names {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    const { role = "", name = "", box, children = [] } = node;
    const place = `${role} ${[box?.x, box?.y, box?.width, box?.height].join()}`;
    names.set(place, (names.get(place) ?? new Set<string>()).add(name));
    namesByPlace(children, names);
  }
  return names;
}

/** A name without the number on its badge, and a column's without the sorting advice in its label. */
function withoutState({ role, name, text, children }: Item): string {
  if (role === "columnheader" && text !== "" && name.startsWith(text)) return text;
  const badge = children.at(-1)?.text ?? "";
  return (isCount(badge) && name.endsWith(badge) && name.slice(0, -badge.length).trim()) || name;
}

/** Reads a document. Roles and accessible names come from Playwright, so that they are the ones it will match. */
export async function survey(frame: Frame, { timeout, secrets }: SurveyOptions): Promise<Survey> {
  const keys = await inTime(timeout, frame.evaluateHandle(numberElements));
  const items = linkItems(JSON.parse(await inTime(timeout, keys.evaluate(readFacts))) as Facts[], secrets);
  const matches: Survey["matches"] = async (locator) => {
    return (await inTime(timeout, locator.evaluateAll(keysOf, keys))).map((key) => items[key]);
  };
  const snapshotOf = async (locator: Locator, options: { boxes?: true; depth?: number }): Promise<SnapshotNode[]> =>
    (await locator.ariaSnapshotJSON({ ...options, timeout })) as SnapshotNode[];

  const places = namesByPlace(await snapshotOf(frame.locator(":root"), { boxes: true }));
  const names = new Map<Item, string>();
  for (const role of ROLES) {
    const all = frame.getByRole(role);
    for (const [index, item] of (await matches(all)).entries()) {
      if (!item) continue;
      item.role = role;
      if (NAMELESS.includes(role) && !actsAsWidget(item)) continue;
      // One snapshot names nearly everything. An element that moves, or lies on another, needs its own.
      const [name, other] = places.get(`${role} ${item.box}`) ?? [];
      const isKnown = name !== undefined && other === undefined;
      names.set(item, isKnown ? name : ((await snapshotOf(all.nth(index), { depth: 1 }))[0]?.name ?? ""));
    }
  }

  for (const item of items) {
    const { placeholder = "", title = "" } = item.attributes;
    const plainName = item.label || (item.tag === "form" ? "" : item.text) || placeholder || title;
    Object.assign(item, lastingName(item.role ? (names.get(item) ?? "") : plainName, [...item.values, ...secrets]));
    item.text = lastingName(item.text, secrets).name;
    item.name = withoutState(item);
  }
  const [top] = items;
  if (!top) throw new Error("The document is empty.");
  return { frame, top, matches };
}
