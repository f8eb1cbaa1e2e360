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
  if (Array.isArray(data.cookies)) {
    throw refuse("is a Playwright storageState, which holds no sessionStorage. Make a snapshot with save(path).");
  }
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

function originEntries(origins: unknown, refuse: Refuse): OriginEntries[] {
  const wrong = (place: string, expected: string, found: unknown): Error =>
    refuse(`needs ${expected} at ${place}, but has ${found === undefined ? "nothing" : kindOf(found)}.`);
  if (!Array.isArray(origins)) throw wrong("origins", "an array", origins);
  const byOrigin = new Map<string, Map<string, string>>();
  for (const [index, item] of (origins as unknown[]).entries()) {
    const place = `origins[${index}]`;
    if (!isRecord(item)) throw wrong(place, "an object", item);
    const origin = originOf(item.origin);
    if (origin === undefined) throw refuse(`needs a URL such as "https://shop.test" at ${place}.origin.`);
    if (!Array.isArray(item.sessionStorage)) throw wrong(`${place}.sessionStorage`, "an array", item.sessionStorage);
    const entries = byOrigin.get(origin) ?? new Map<string, string>();
    byOrigin.set(origin, entries);
    for (const [position, entry] of (item.sessionStorage as unknown[]).entries()) {
      const entryPlace = `${place}.sessionStorage[${position}]`;
      if (!isRecord(entry)) throw wrong(entryPlace, "an object", entry);
      const { name, value } = entry;
      if (typeof name !== "string") throw wrong(`${entryPlace}.name`, "a string", name);
      if (typeof value !== "string") throw wrong(`${entryPlace}.value`, "a string", value);
      if ((entries.get(name) ?? value) !== value) throw refuse(`has two values for ${show(name)} on ${origin}.`);
      entries.set(name, value);
    }
  }
  return Array.from(byOrigin, ([origin, entries]) => ({ origin, entries: [...entries] }));
}
