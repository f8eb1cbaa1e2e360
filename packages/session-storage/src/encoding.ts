import { closest, show } from "@pomkit/runtime";
import { isRecord, kindOf, type Fail } from "./failure";
import type { Entry } from "./in-page";

/** How one key's value is stored, and its type: the result of `json()` or `text()`. */
export interface StorageCodec<Value = unknown> {
  readonly encoding: "json" | "text";
  /** Carries the type only. It is never set. */
  readonly type?: Value;
}

/** A codec of your own, for a key that is neither JSON nor plain text, or whose shape you want to validate. */
export interface CustomCodec<Value = unknown> {
  parse(raw: string): Value;
  stringify(value: Value): string;
}

/** The keys that an app keeps in sessionStorage, each with its codec. */
export type StorageSchema = Readonly<Record<string, StorageCodec | CustomCodec>>;

type Codec = StorageCodec["encoding"] | CustomCodec;
type Refuse = (problem: string, options?: ErrorOptions) => Error;

function codecOf(entry: unknown): Codec | undefined {
  const { encoding, parse, stringify } = Object(entry) as Partial<StorageCodec & CustomCodec>;
  if (encoding === "json" || encoding === "text") return encoding;
  return typeof parse === "function" && typeof stringify === "function" ? (entry as CustomCodec) : undefined;
}

/** A key that always holds JSON, so a string is stored with its quotes and `123` is read as a number. */
export function json<Value = unknown>(): StorageCodec<Value> {
  return { encoding: "json" };
}

/** A key that always holds plain text, even text that looks like JSON. */
export function text<Value extends string = string>(): StorageCodec<NoInfer<Value>> {
  return { encoding: "text" };
}

/** Turns values into stored text and back, by the schema if there is one. */
export class Encoding {
  readonly #schema: Map<string, Codec> | undefined;

  constructor(schema: unknown, fail: Fail) {
    if (schema === undefined) return;
    const example = "{ cart: json<Cart>(), id: text() }";
    if (!isRecord(schema)) {
      throw fail("POMKIT_INVALID_ARGUMENT", `The schema must be like ${example}, but it is ${kindOf(schema)}.`);
    }
    this.#schema = new Map();
    for (const [key, codec] of Object.entries(schema)) {
      const encoding = codecOf(codec);
      if (encoding === undefined) {
        const fix = `Write it like ${example}. A codec of your own has parse and stringify.`;
        throw fail("POMKIT_INVALID_ARGUMENT", `The schema's ${show(key)} is not a codec. ${fix}`);
      }
      this.#schema.set(key, encoding);
    }
  }

  keys(keys: unknown, fail: Fail): string[] {
    if (!Array.isArray(keys)) {
      throw fail("POMKIT_INVALID_ARGUMENT", `The keys must be an array such as ["token"], but got ${kindOf(keys)}.`);
    }
    return Array.from(keys, (key: unknown) => this.#known(key, fail));
  }

  encode(entries: unknown, fail: Fail): Entry[] {
    if (!isRecord(entries)) {
      const message = `The entries must be an object such as { token: "abc" }, but got ${kindOf(entries)}.`;
      throw fail("POMKIT_INVALID_ARGUMENT", message);
    }
    return Object.entries(entries).map(([key, value]) => {
      const encoding = this.#schema?.get(this.#known(key, fail));
      if (typeof value === "string" && (encoding ?? "text") === "text") return [key, value];
      const refuse: Refuse = (problem, options) =>
        fail("POMKIT_INVALID_VALUE", `Cannot store ${show(key)}: ${problem}. Nothing was written.`, options);
      if (value === undefined) throw refuse("its value is undefined. To remove a key, call clear(key)");
      if (encoding === "text") throw refuse(`the schema says text(), but its value is ${kindOf(value)}`);
      return [key, typeof encoding === "object" ? stringifyWith(encoding, value, refuse) : toJson(value, refuse)];
    });
  }

  decode([key, stored]: Entry, fail: Fail): unknown {
    const encoding = this.#schema?.get(key);
    if (encoding === "text" || (encoding === undefined && !/^\s*[[{]/.test(stored))) return stored;
    try {
      return typeof encoding === "object" ? encoding.parse(stored) : JSON.parse(stored);
    } catch (cause) {
      if (encoding === undefined) return stored;
      if (encoding !== "json") {
        const message = `The schema's parse() threw on what ${show(key)} holds. To see that text, read it with { raw: true }.`;
        throw fail("POMKIT_INVALID_VALUE", message, { cause });
      }
      // No cause: the parser's message quotes the value.
      throw fail(
        "POMKIT_INVALID_VALUE",
        `The schema says ${show(key)} is json(), but the stored text is not JSON. Declare it as text(), or read it with { raw: true }.`,
      );
    }
  }

  #known(key: unknown, fail: Fail): string {
    if (typeof key !== "string") throw fail("POMKIT_INVALID_ARGUMENT", `A key must be a string, not ${kindOf(key)}.`);
    if (!this.#schema || this.#schema.has(key)) return key;
    const meant = closest(key, this.#schema.keys());
    const hint = meant ? `Did you mean ${show(meant)}?` : `It has ${show([...this.#schema.keys()])}.`;
    throw fail("POMKIT_UNKNOWN_KEY", `The schema has no key ${show(key)}. ${hint}`);
  }
}

/** What `JSON.stringify` would reject, leave out, or quietly turn into `null` or `{}`. */
function unstorable(value: unknown, parent: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : "a number that is not finite";
  // An optional property that is not set reads back the same.
  if (value === undefined && !Array.isArray(parent)) return undefined;
  const kind = kindOf(value);
  return ["null", "a string", "a boolean", "an object", "an array"].includes(kind) ? undefined : kind;
}

function stringifyWith(codec: CustomCodec, value: unknown, refuse: Refuse): string {
  let encoded: unknown;
  try {
    encoded = codec.stringify(value);
  } catch (cause) {
    throw refuse("the schema's stringify() threw", { cause });
  }
  if (typeof encoded === "string") return encoded;
  throw refuse(`the schema's stringify() must return a string, but returned ${kindOf(encoded)}`);
}

function toJson(value: unknown, refuse: Refuse): string {
  const found: string[] = [];
  let encoded: unknown;
  try {
    encoded = JSON.stringify(value, function (this: unknown, _, part: unknown) {
      const kind = unstorable(part, this);
      if (kind === undefined) return part;
      found.push(kind);
      return null;
    });
  } catch (cause) {
    const isCycle = String(cause).includes("circular structure");
    throw refuse(isCycle ? "its value contains itself, which JSON cannot hold" : "turning it into JSON threw", {
      cause,
    });
  }
  if (found.length === 0 && typeof encoded === "string") return encoded;
  throw refuse(`JSON cannot hold ${found[0] ?? "undefined"}. Convert it to a string or plain data first`);
}
