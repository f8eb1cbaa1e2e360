/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to find their caller on the stack */
import type { Page } from "@playwright/test";
import { CallSite, checkOptions, show, warnOfUnknownOptions } from "@pomkit/runtime";
import { withStep } from "@pomkit/step-decorator";
import { Encoding, type CustomCodec, type StorageCodec, type StorageSchema } from "./encoding";
import { isRecord, kindOf, refusedWrite, type Fail } from "./failure";
import { readEntries, removeEntries, writeEntries, type Entry } from "./in-page";
import { originOf, originOption } from "./origin";
import { checkPage, PageAccess, type WaitOptions } from "./page-access";
import { seedPage } from "./seeding";
import { loadSnapshot, nameOf, toSnapshot, type SessionStorageSnapshot } from "./snapshot";
import { writeJsonFile } from "./snapshot-file";
import { withdrawStartingState } from "./starting-state";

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
type Value<Codec> =
  Codec extends StorageCodec<infer Type> ? Type : Codec extends CustomCodec<infer Type> ? Type : never;
type Entries<Schema> = string extends keyof Schema ? object : { [K in keyof Schema]?: Value<Schema[K]> };
type WithoutSchema<Schema> = string extends keyof Schema ? unknown : never;
type SetOptions = WaitOptions & { reload?: boolean };
interface SeedOptions {
  origin?: string | undefined;
}
type RestoreOptions = SeedOptions & { replace?: boolean | undefined };

const WAIT_OPTIONS = ["waitForContext", "timeout"];

/** The entries and the options of a call that takes an object of entries, or one key and its value. */
function entriesIn<Options>(args: unknown[]): [entries: unknown, options: Options] {
  const [first, second, third] = args;
  const [entries, options] =
    typeof first === "string" && args.length > 1 ? [{ [first]: second }, third] : [first, second];
  return [entries, (options ?? {}) as Options];
}

/** Reads, writes, seeds, saves and restores the sessionStorage of one tab, each call as one report step. */
export class SessionStorage<Schema extends StorageSchema = StorageSchema> {
  readonly #page: Page;
  readonly #name: string;
  readonly #origin: string | undefined;
  readonly #encoding: Encoding;

  constructor(page: Page, options: SessionStorageOptions<Schema> = {}) {
    warnOfUnknownOptions("new SessionStorage()", options, ["label", "origin", "schema"]);
    const { label, origin, schema } = options;
    this.#name = label ? `${label}.SessionStorage` : "SessionStorage";
    const caller = new CallSite(new.target);
    const fail: Fail = (code, message) => caller.error(code, `${this.#name}: ${message}`);
    checkPage(page, fail);
    this.#page = page;
    this.#origin = originOption(origin, fail);
    this.#encoding = new Encoding(schema, fail);
  }

  /** Writes one entry: a string as it is, and any other value as JSON. */
  set<K extends Key<Schema>>(key: K, value: Value<Schema[K]>, options?: SetOptions): Promise<void>;
  /** Writes one value of this type. */
  set<Type>(this: WithoutSchema<Schema>, key: string, value: Type, options?: SetOptions): Promise<void>;
  /** Writes values of this type. */
  set<Type = never>(this: WithoutSchema<Schema>, entries: Record<string, Type>, options?: SetOptions): Promise<void>;
  /** Writes all of the entries or none: strings as they are, and other values as JSON. */
  set(entries: Entries<Schema>, options?: SetOptions): Promise<void>;
  async set(...args: unknown[]): Promise<void> {
    await this.#step("set", new CallSite(SessionStorage.prototype.set), async (access) => {
      const [entries, options] = entriesIn<SetOptions>(args);
      warnOfUnknownOptions("SessionStorage.set()", options, ["reload", ...WAIT_OPTIONS]);
      await this.#write(access, this.#encoding.encode(entries, access.fail), options);
      if (options.reload) await access.reload(options);
    });
  }

  /** Reads one key as the text that is stored, or `null` if it is missing. */
  get(key: Key<Schema>, options: WaitOptions & { raw: true }): Promise<string | null>;
  /** Reads one key, or `null` if it is missing, parsing a JSON object or array. */
  get<Type = unknown>(
    this: WithoutSchema<Schema>,
    key: string,
    options?: WaitOptions & { raw?: boolean },
  ): Promise<Type | null>;
  /** Reads one key, or `null` if it is missing, decoding it as the schema says. */
  get<K extends Key<Schema>>(key: K, options?: WaitOptions & { raw?: false }): Promise<Value<Schema[K]> | null>;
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
  async get(keys?: unknown, options: WaitOptions & { raw?: boolean } = {}): Promise<unknown> {
    return await this.#step("get", new CallSite(SessionStorage.prototype.get), async (access) => {
      warnOfUnknownOptions("SessionStorage.get()", options, ["raw", ...WAIT_OPTIONS]);
      const isOne = typeof keys === "string";
      const names = keys === undefined ? null : this.#encoding.keys(isOne ? [keys] : keys, access.fail);
      const { result } = await access.run(readEntries, names, options);
      const decode = (entry: Entry): unknown => (options.raw ? entry[1] : this.#encoding.decode(entry, access.fail));
      if (isOne) return result[0] ? decode(result[0]) : null;
      return Object.fromEntries(result.map((entry) => [entry[0], decode(entry)]));
    });
  }

  /** Removes every key. */
  clear(options?: WaitOptions): Promise<void>;
  /** Removes this key or these keys; an empty list removes nothing. */
  clear(keys: Key<Schema> | readonly Key<Schema>[], options?: WaitOptions): Promise<void>;
  async clear(first?: unknown, second?: WaitOptions): Promise<void> {
    await this.#step("clear", new CallSite(SessionStorage.prototype.clear), async (access) => {
      // Entries passed by mistake must not be taken for options, which would clear everything.
      const isOptions = isRecord(first) && Object.keys(first).every((key) => WAIT_OPTIONS.includes(key));
      warnOfUnknownOptions("SessionStorage.clear()", second, WAIT_OPTIONS);
      const keys = typeof first === "string" ? [first] : first;
      const names = isOptions || first === undefined ? null : this.#encoding.keys(keys, access.fail);
      await access.run(removeEntries, names, isOptions ? first : (second ?? {}));
    });
  }

  /** Has one entry in place for the app. */
  seed<K extends Key<Schema>>(key: K, value: Value<Schema[K]>, options?: SeedOptions): Promise<void>;
  /** Has the entries in place for the app: at once if the tab is on the origin, and otherwise when it gets there. */
  seed(entries: Entries<Schema>, options?: SeedOptions): Promise<void>;
  async seed(...args: unknown[]): Promise<void> {
    await this.#step("seed", new CallSite(SessionStorage.prototype.seed), async (access) => {
      const [given, options] = entriesIn<SeedOptions>(args);
      checkOptions("SessionStorage.seed()", options, ["origin"]);
      const origin = originOption(options.origin, access.fail) ?? this.#origin;
      const entries = this.#encoding.encode(given, access.fail);
      const current = originOf(this.#page.url());
      if (current !== undefined && current === (origin ?? current)) await this.#write(access, entries, {});
      else await seedPage(this.#page, { origin, entries }, access);
    });
  }

  /** Seeds values of this type for the tab's next document on the origin. */
  setOnNextNavigation<Type = never>(
    this: WithoutSchema<Schema>,
    entries: Record<string, Type>,
    options?: SeedOptions,
  ): Promise<void>;
  /** Has the entries in place before the first script of the tab's next document on the origin, once. */
  setOnNextNavigation(entries: Entries<Schema>, options?: SeedOptions): Promise<void>;
  async setOnNextNavigation(entries: unknown, options: SeedOptions = {}): Promise<void> {
    const caller = new CallSite(SessionStorage.prototype.setOnNextNavigation);
    await this.#step("setOnNextNavigation", caller, async (access) => {
      warnOfUnknownOptions("SessionStorage.setOnNextNavigation()", options, ["origin"]);
      const origin = originOption(options.origin, access.fail) ?? this.#origin;
      await seedPage(this.#page, { origin, entries: this.#encoding.encode(entries, access.fail) }, access);
    });
  }

  /** Returns the entries of the page's origin and of its iframes' exactly as stored, and writes them to any `path`. */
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
      const snapshot = toSnapshot([[origin, result], ...(await access.readIframes(origin))]);
      if (path !== undefined) await writeJsonFile(path, snapshot, access.fail);
      return snapshot;
    });
  }

  /**
   * Seeds each origin of a snapshot, or only `origin`, as `setOnNextNavigation` does. The origin's other keys stay,
   * unless `replace` is set.
   */
  async restore(snapshotOrPath: SessionStorageSnapshot | string, options: RestoreOptions = {}): Promise<void> {
    const caller = new CallSite(SessionStorage.prototype.restore);
    await this.#step("restore", caller, async ({ fail }) => {
      warnOfUnknownOptions("SessionStorage.restore()", options, ["origin", "replace"]);
      const only = originOption(options.origin, fail);
      const { replace = false } = options;
      if (typeof replace !== "boolean")
        throw fail("POMKIT_INVALID_ARGUMENT", `replace must be true or false, but it is ${kindOf(replace)}.`);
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
        if (replace) await withdrawStartingState(this.#page, origin);
        await seedPage(this.#page, { origin, entries }, { caller, fail, replaces: replace });
      }
    });
  }

  async #write(access: PageAccess, entries: Entry[], options: WaitOptions): Promise<void> {
    const { result } = await access.run(writeEntries, entries, options);
    if (result.refusal) throw refusedWrite(result.refusal, access.fail);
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
