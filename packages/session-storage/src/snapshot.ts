import { show } from "@pomkit/runtime";
import { isRecord, kindOf, type Fail } from "./failure";
import type { Entry } from "./in-page";
import { originOf } from "./origin";
import type { OriginEntries } from "./seeding";
import { readJsonFile } from "./snapshot-file";

/** The entries of one or more origins, as `save` returns and writes them. */
export interface SessionStorageSnapshot {
  version: 1;
  origins: { origin: string; sessionStorage: { name: string; value: string }[] }[];
}

type Refuse = (problem: string) => Error;

export function toSnapshot(byOrigin: [origin: string, entries: Entry[]][]): SessionStorageSnapshot {
  const origins = byOrigin.map(([origin, entries]) => ({
    origin,
    sessionStorage: entries.map(([name, value]) => ({ name, value })),
  }));
  return { version: 1, origins };
}

/** Reads and checks a snapshot or a flat file. The flat form comes back without an origin. */
export async function loadSnapshot(source: unknown, fail: Fail): Promise<OriginEntries[]> {
  const isPath = typeof source === "string";
  const data = isPath ? await readJsonFile(source, fail) : source;
  const refuse: Refuse = (problem) => fail("POMKIT_INVALID_SNAPSHOT", `${nameOf(source)} ${problem}`);
  if (!isRecord(data)) throw refuse(`must hold an object as save() makes it, but holds ${kindOf(data)}.`);
  // Every value of a flat file is a string, so its own "version" or "origins" key cannot be mistaken for these.
  if (typeof data.version !== "number" && !Array.isArray(data.origins)) {
    return [{ origin: undefined, entries: flatEntries(data, refuse) }];
  }
  if (Array.isArray(data.cookies)) return mergedEntries(data, refuse);
  if (typeof data.version === "number" && Number.isInteger(data.version) && data.version > 1) {
    throw fail(
      "POMKIT_SNAPSHOT_VERSION",
      `${nameOf(source)} has version ${data.version}, and this release reads version 1. Update @pomkit/session-storage, or save it again.`,
    );
  }
  if (data.version !== 1) throw refuse('needs "version": 1.');
  return originEntries(data.origins, refuse);
}

export function nameOf(source: unknown): string {
  return typeof source === "string" ? `The snapshot file ${show(source)}` : "The snapshot";
}

function flatEntries(data: Record<string, unknown>, refuse: Refuse): Entry[] {
  return Object.entries(data).map(([key, value]) => {
    if (typeof value === "string") return [key, value];
    // Parsing has already lost how a number was written, so converting it back could store another text.
    throw refuse(`has ${kindOf(value)} for ${show(key)}. Write each value as a string, exactly as it is stored.`);
  });
}

/** Playwright's `storageState` has no sessionStorage, but suites merge it in: beside `localStorage`, or beside `origins`. */
function mergedEntries(
  { origins = [], sessionStorage: loose }: Record<string, unknown>,
  refuse: Refuse,
): OriginEntries[] {
  const listed = (stored: unknown): unknown =>
    isRecord(stored) ? flatEntries(stored, refuse).map(([name, value]) => ({ name, value })) : stored;
  const items: unknown[] = Array.isArray(origins) ? origins : [];
  const holds = (item: unknown): boolean => isRecord(item) && item.sessionStorage !== undefined;
  if (loose === undefined && !items.some(holds))
    throw refuse("is a Playwright storageState that holds no sessionStorage. Make a snapshot with save(path).");
  const filled = items.map((item) =>
    isRecord(item) ? { ...item, sessionStorage: listed(item.sessionStorage ?? []) } : item,
  );
  // An origin that has only localStorage is none of the snapshot's, so `replace` does not clear it.
  const held = new Set(items.filter(holds).map((item) => originOf((item as Record<string, unknown>).origin)));
  const byOrigin = originEntries(filled, refuse).filter(({ origin }) => held.has(origin));
  if (loose === undefined) return byOrigin;
  const entries = addEntries(new Map(), listed(loose), "sessionStorage", refuse);
  return [...byOrigin, { origin: undefined, entries: [...entries] }];
}

const wrong = (place: string, expected: string, found: unknown): string =>
  `needs ${expected} at ${place}, but has ${found === undefined ? "nothing" : kindOf(found)}.`;

function addEntries(
  entries: Map<string, string>,
  list: unknown,
  place: string,
  refuse: Refuse,
  where = "",
): Map<string, string> {
  if (!Array.isArray(list)) throw refuse(wrong(place, "an array", list));
  for (const [position, entry] of (list as unknown[]).entries()) {
    const entryPlace = `${place}[${position}]`;
    if (!isRecord(entry)) throw refuse(wrong(entryPlace, "an object", entry));
    const { name, value } = entry;
    if (typeof name !== "string") throw refuse(wrong(`${entryPlace}.name`, "a string", name));
    if (typeof value !== "string") throw refuse(wrong(`${entryPlace}.value`, "a string", value));
    if ((entries.get(name) ?? value) !== value) throw refuse(`has two values for ${show(name)}${where}.`);
    entries.set(name, value);
  }
  return entries;
}

function originEntries(origins: unknown, refuse: Refuse): OriginEntries[] {
  if (!Array.isArray(origins)) throw refuse(wrong("origins", "an array", origins));
  const byOrigin = new Map<string, Map<string, string>>();
  for (const [index, item] of (origins as unknown[]).entries()) {
    const place = `origins[${index}]`;
    if (!isRecord(item)) throw refuse(wrong(place, "an object", item));
    const origin = originOf(item.origin);
    if (origin === undefined) throw refuse(`needs a URL such as "https://shop.test" at ${place}.origin.`);
    const entries = byOrigin.get(origin) ?? new Map<string, string>();
    byOrigin.set(origin, addEntries(entries, item.sessionStorage, `${place}.sessionStorage`, refuse, ` on ${origin}`));
  }
  return Array.from(byOrigin, ([origin, entries]) => ({ origin, entries: [...entries] }));
}
