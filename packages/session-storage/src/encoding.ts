import { closest, show } from "@pomkit/runtime";
import { isRecord, kindOf, type Fail } from "./failure";
import type { Entry } from "./in-page";

/** How one key's value is stored, and its type: the result of `json()` or `text()`. */
export interface StorageCodec<Value = unknown> {
  readonly encoding: "json" | "text";
  /** Carries the type only. It is never set. */
  readonly type?: Value;
}

/** The keys that an app keeps in sessionStorage, each with its codec. */
export type StorageSchema = Readonly<Record<string, StorageCodec>>;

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
  readonly #schema: Map<string, StorageCodec["encoding"]> | undefined;

  constructor(schema: unknown, fail: Fail) {
    if (schema === undefined) return;
    const example = "{ cart: json<Cart>(), id: text() }";
    if (!isRecord(schema)) {
      throw fail("POMKIT_INVALID_ARGUMENT", `The schema must be like ${example}, but it is ${kindOf(schema)}.`);
    }
    this.#schema = new Map();
    for (const [key, codec] of Object.entries(schema)) {
      const encoding = isRecord(codec) && codec.encoding;
      if (encoding !== "json" && encoding !== "text") {
        throw fail("POMKIT_INVALID_ARGUMENT", `The schema's ${show(key)} is not a codec. Write it like ${example}.`);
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
      if (typeof value === "string" && encoding !== "json") return [key, value];
      const refuse = (problem: string, options?: ErrorOptions): Error =>
        fail("POMKIT_INVALID_VALUE", `Cannot store ${show(key)}: ${problem}. Nothing was written.`, options);
      if (value === undefined) throw refuse("its value is undefined. To remove a key, call clear(key)");
      if (encoding === "text") throw refuse(`the schema says text(), but its value is ${kindOf(value)}`);
      return [key, toJson(value, refuse)];
    });
  }

  decode([key, stored]: Entry, fail: Fail): unknown {
    const encoding = this.#schema?.get(key);
    if (encoding === "text" || (encoding === undefined && !/^\s*[[{]/.test(stored))) return stored;
    try {
      return JSON.parse(stored);
    } catch {
      if (encoding === undefined) return stored;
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

function toJson(value: unknown, refuse: (problem: string, options?: ErrorOptions) => Error): string {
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
