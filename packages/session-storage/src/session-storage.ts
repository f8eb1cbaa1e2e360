/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to find their caller on the stack */
import type { Page } from "@playwright/test";
import { CallSite, show } from "@pomkit/runtime";
import { withStep } from "@pomkit/step-decorator";
import { Encoding, type StorageCodec, type StorageSchema } from "./encoding";
import { isRecord, kindOf, refusedWrite, type Fail } from "./failure";
import { readEntries, removeEntries, writeEntries } from "./in-page";
import { originOf, originOption } from "./origin";
import { checkPage, PageAccess, type WaitOptions } from "./page-access";
import { seed } from "./seeding";
import { loadSnapshot, nameOf, toSnapshot, type SessionStorageSnapshot } from "./snapshot";
import { writeJsonFile } from "./snapshot-file";

/** The options of `new SessionStorage(page, options)`. */
export interface SessionStorageOptions<Schema extends StorageSchema = StorageSchema> {
  /** Starts each step title and error, as in `LoginPage.SessionStorage.set`. */
  label?: string | undefined;
  /** The origin to seed when a call names none. Any URL on it will do. */
  origin?: string | undefined;
  /** Types the keys, and fixes how each is stored and read. */
  schema?: Schema | undefined;
}

type Key<Schema> = keyof Schema & string;
type Value<Codec> = Codec extends StorageCodec<infer Type> ? Type : never;
type Entries<Schema> = string extends keyof Schema ? object : { [K in keyof Schema]?: Value<Schema[K]> };
type WithoutSchema<Schema> = string extends keyof Schema ? unknown : never;

/** Reads, writes, seeds, saves and restores the sessionStorage of one tab, each call as one report step. */
export class SessionStorage<Schema extends StorageSchema = StorageSchema> {
  readonly #page: Page;
  readonly #name: string;
  readonly #origin: string | undefined;
  readonly #encoding: Encoding;

  constructor(page: Page, { label, origin, schema }: SessionStorageOptions<Schema> = {}) {
    this.#name = label ? `${label}.SessionStorage` : "SessionStorage";
    const caller = new CallSite(new.target);
    const fail: Fail = (code, message) => caller.error(code, `${this.#name}: ${message}`);
    checkPage(page, fail);
    this.#page = page;
    this.#origin = originOption(origin, fail);
    this.#encoding = new Encoding(schema, fail);
  }

  /** Writes all of the entries or none: strings as they are, and other values as JSON. */
  async set(entries: Entries<Schema>, options: WaitOptions & { reload?: boolean } = {}): Promise<void> {
    await this.#step("set", new CallSite(SessionStorage.prototype.set), async (access) => {
      const { result } = await access.run(writeEntries, this.#encoding.encode(entries, access.fail), options);
      if (result.refusal) throw refusedWrite(result.refusal, access.fail);
      if (options.reload) await access.reload(options);
    });
  }

  /** Reads these keys, or all, as the text that is stored. */
  get<K extends Key<Schema> = Key<Schema>>(
    keys: readonly K[] | undefined,
    options: WaitOptions & { raw: true },
  ): Promise<{ [P in K]?: string }>;
  /** Reads these keys, or all, leaving out missing ones and parsing JSON objects and arrays. */
  get<Type = unknown>(
    this: WithoutSchema<Schema>,
    keys?: readonly string[],
    options?: WaitOptions & { raw?: boolean },
  ): Promise<Record<string, Type>>;
  /** Reads these keys, or all, leaving out missing ones and decoding each as the schema says. */
  get<K extends Key<Schema> = Key<Schema>>(
    keys?: readonly K[],
    options?: WaitOptions & { raw?: false },
  ): Promise<{ [P in K]?: Value<Schema[P]> }>;
  async get(keys?: unknown, options: WaitOptions & { raw?: boolean } = {}): Promise<object> {
    return await this.#step("get", new CallSite(SessionStorage.prototype.get), async (access) => {
      const names = keys === undefined ? null : this.#encoding.keys(keys, access.fail);
      const { result } = await access.run(readEntries, names, options);
      if (options.raw) return Object.fromEntries(result);
      return Object.fromEntries(result.map((entry) => [entry[0], this.#encoding.decode(entry, access.fail)]));
    });
  }

  /** Removes every key. */
  clear(options?: WaitOptions): Promise<void>;
  /** Removes this key or these keys; an empty list removes nothing. */
  clear(keys: Key<Schema> | readonly Key<Schema>[], options?: WaitOptions): Promise<void>;
  async clear(first?: unknown, second?: WaitOptions): Promise<void> {
    await this.#step("clear", new CallSite(SessionStorage.prototype.clear), async (access) => {
      // Entries passed by mistake must not be taken for options, which would clear everything.
      const isOptions = isRecord(first) && Object.keys(first).every((key) => /^(waitForContext|timeout)$/.test(key));
      const keys = typeof first === "string" ? [first] : first;
      const names = isOptions || first === undefined ? null : this.#encoding.keys(keys, access.fail);
      await access.run(removeEntries, names, isOptions ? first : (second ?? {}));
    });
  }

  /** Has the entries in place before the first script of the tab's next document on the origin, once. */
  async setOnNextNavigation(entries: Entries<Schema>, options: { origin?: string | undefined } = {}): Promise<void> {
    const caller = new CallSite(SessionStorage.prototype.setOnNextNavigation);
    await this.#step("setOnNextNavigation", caller, async ({ fail }) => {
      const origin = originOption(options.origin, fail) ?? this.#origin;
      await seed(this.#page, { origin, entries: this.#encoding.encode(entries, fail) }, caller, fail);
    });
  }

  /** Returns the current origin's entries exactly as stored, and writes them to `path` if there is one. */
  async save(path?: string): Promise<SessionStorageSnapshot> {
    return await this.#step("save", new CallSite(SessionStorage.prototype.save), async (access) => {
      if (path !== undefined && (typeof path !== "string" || path === "")) {
        const found = typeof path === "string" ? "empty" : kindOf(path);
        throw access.fail("POMKIT_INVALID_ARGUMENT", `The path must be a file's name, but it is ${found}.`);
      }
      const { origin, result } = await access.run(readEntries, null, {});
      if (originOf(origin) === undefined) {
        throw access.fail("POMKIT_STORAGE_UNAVAILABLE", "The page has no origin of its own. Go to the app first.");
      }
      const snapshot = toSnapshot(origin, result);
      if (path !== undefined) await writeJsonFile(path, snapshot, access.fail);
      return snapshot;
    });
  }

  /** Seeds each origin of a snapshot, or only `origin`, as `setOnNextNavigation` does. */
  async restore(
    snapshotOrPath: SessionStorageSnapshot | string,
    options: { origin?: string | undefined } = {},
  ): Promise<void> {
    const caller = new CallSite(SessionStorage.prototype.restore);
    await this.#step("restore", caller, async ({ fail }) => {
      const only = originOption(options.origin, fail);
      const held = await loadSnapshot(snapshotOrPath, fail);
      const chosen = held.filter(({ origin }) => only === undefined || (origin ?? only) === only);
      if (only !== undefined && chosen.length === 0) {
        const origins = show(held.map(({ origin }) => origin));
        throw fail("POMKIT_INVALID_ARGUMENT", `${nameOf(snapshotOrPath)} has nothing for ${only}, only ${origins}.`);
      }
      for (const { origin = only ?? this.#origin, entries } of chosen) {
        if (origin === undefined) {
          const fix = 'Pass one: restore(path, { origin: "https://shop.test" }).';
          throw fail("POMKIT_INVALID_ARGUMENT", `${nameOf(snapshotOrPath)} is flat, so it names no origin. ${fix}`);
        }
        await seed(this.#page, { origin, entries }, caller, fail);
      }
    });
  }

  async #step<Result>(
    method: string,
    caller: CallSite,
    body: (access: PageAccess) => Promise<Result>,
  ): Promise<Result> {
    const title = `${this.#name}.${method}`;
    const fail: Fail = (code, message, options) => caller.error(code, `${title}: ${message}`, options);
    return await withStep(title, () => body(new PageAccess(this.#page, caller, fail)), { location: caller.location });
  }
}
