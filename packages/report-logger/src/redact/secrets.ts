import { isUtf8 } from "node:buffer";
import { COLOURS, REDACTED, Redactions } from "../redactions";

export type Secret = string | RegExp;

/** A JSON string, with the key before it if that is one that holds a trace or a report together. */
const JSON_STRING =
  /("(?:type|class|method|origin|category|id|\w+Id|_?sha1|pageref|_frameref|file|path|snapshotName|\w+Snapshot)":(?="[\w@./:-]*"))?("[^"\\]*(?:\\.[^"\\]*)*")/g;

/** Where a trace or a blob holds output or a body that was given as a Buffer. */
const BASE64_FIELD = /("(?:base64|buffer|body|postData)":")([A-Za-z\d+/]+={0,2})(?=")/g;

/** The secrets of a run. Cleaning a text twice is the same as cleaning it once. */
export class Secrets {
  readonly #all = new Map<string, Secret>();
  readonly #redactions = new Redactions();
  #hasPattern = false;

  get list(): Secret[] {
    return [...this.#all.values()];
  }

  add(secrets: unknown): void {
    for (const secret of [secrets].flat()) {
      this.#redactions.add(secret);
      this.#all.set(`${typeof secret} ${String(secret)}`, secret as Secret);
      this.#hasPattern ||= typeof secret !== "string";
    }
  }

  clean(text: string): string {
    const cleaned = this.#apply(text);
    if (!cleaned.includes("\x1b")) return cleaned;
    // A diff can colour half of a secret. The colours go only then.
    const bare = text.replace(COLOURS, "");
    const withoutColours = this.#apply(bare);
    return withoutColours === cleaned.replace(COLOURS, "") ? cleaned : withoutColours;
  }

  /** Cleans inside the strings alone, so that Playwright can still read its own JSON whatever a secret looks like. */
  cleanJson(given: string): string {
    const json = given.replace(BASE64_FIELD, (whole, key: string, data: string) => {
      const bytes = Buffer.from(data, "base64");
      const text = isUtf8(bytes) ? bytes.toString() : "";
      const cleaned = this.clean(text);
      return cleaned === text ? whole : key + Buffer.from(cleaned).toString("base64");
    });
    const mayHide = this.#hasPattern || json.includes("\\u001b") || json.includes("\\\\\\\\");
    if (!mayHide && this.#redactions.spansIn(json).length === 0) return json;
    return json.replace(JSON_STRING, (whole, key: string | undefined, literal: string) => {
      if (key) return whole;
      const text = literal.includes("\\") ? (JSON.parse(literal) as string) : literal.slice(1, -1);
      const cleaned = this.clean(text);
      return cleaned === text ? whole : JSON.stringify(cleaned);
    });
  }

  /** A copy of plain data with every string cleaned. */
  cleanData<Data>(data: Data): Data {
    if (typeof data === "string") return this.clean(data) as Data;
    if (Array.isArray(data)) return data.map((each: unknown) => this.cleanData(each)) as Data;
    if (typeof data !== "object" || data === null || Object.getPrototypeOf(data) !== Object.prototype) return data;
    return Object.fromEntries(
      Object.entries(data).map(([key, value]) => [key, this.cleanData<unknown>(value)]),
    ) as Data;
  }

  /** The last place, up to `limit`, at which a text can be cut without cutting a secret. */
  safeCut(text: string, limit: number): number {
    return this.#redactions
      .spansIn(text)
      .reduceRight((cut, [start, end]) => (start < cut && end > cut ? start : cut), limit);
  }

  #apply(text: string): string {
    if (!text.includes(REDACTED)) return this.#redactions.apply(text);
    return text
      .split(REDACTED)
      .map((part) => this.#redactions.apply(part))
      .join(REDACTED);
  }
}
