import { EventEmitter } from "node:events";
import { inspect, types } from "node:util";
import { MAX_MESSAGE_LENGTH } from "./limits";
import { describe } from "./playwright-objects";

/** Deep enough for any API's answer. `console.log` stops at 2. */
export const MAX_DEPTH = 20;
/** Past this many fields and items in one value, the rest are only counted. */
const MAX_VALUES = 50_000;
/** As many as `console.log` prints of an array, a Map or a Set. */
const MAX_ITEMS = 100;
/** What cannot be copied is printed no deeper once it has this many characters. */
const LONG_ENOUGH = 2000;

const printedAs = (text: string): object => ({ [inspect.custom]: () => text });

function isData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** One of Playwright's objects as something that prints as one line, and any other value as it is. */
export function asOneLine(value: unknown): unknown {
  if (typeof value !== "object" || value === null || types.isProxy(value) || isData(value)) return value;
  const line = describe(value);
  return line === undefined ? value : printedAs(line);
}

/** A Promise or a Proxy may lead to the whole process, so it is printed one level deeper at a time. */
function printOpaque(value: object): string {
  const at = (depth: number): string => {
    try {
      return inspect(value, { depth, maxStringLength: Infinity });
    } catch {
      return inspect(value, { depth, maxStringLength: Infinity, customInspect: false }); // The value's own code threw.
    }
  };
  let text = at(0);
  for (let depth = 1; depth <= MAX_DEPTH && text.length < LONG_ENOUGH; depth++) {
    const deeper = at(depth);
    if (deeper === text) break;
    text = deeper;
  }
  return text;
}

/** Copies as much of a value as will be printed, and no more than a message can hold. */
class Copier {
  /** The copies of the objects that lead to the one at hand. An object that is met twice is printed twice, and so counts twice. */
  readonly #above = new Map<object, object>();
  #values = MAX_VALUES;
  #characters = MAX_MESSAGE_LENGTH;

  copy(value: unknown): unknown {
    this.#values--;
    if (typeof value === "string") {
      // Left out whole, since a cut could fall inside a secret.
      if (value.length > this.#characters) return printedAs(`[a string of ${value.length} characters]`);
      this.#characters -= value.length;
    }
    if (Object(value) !== value) return value;
    return this.#above.get(value as object) ?? this.#copyObject(value as object);
  }

  #copyObject(value: object): unknown {
    const line = asOneLine(value);
    if (line !== value) return line;
    if (types.isDate(value) || types.isRegExp(value) || ArrayBuffer.isView(value)) return value;
    if (this.#above.size > MAX_DEPTH || this.#values < 0 || this.#characters <= 0)
      return printedAs(inspect(value, { depth: -1, customInspect: false }));
    if (types.isMap(value) || types.isSet(value)) return this.#copyCollection(value);
    // Only these print the same from a copy.
    const isCopyable =
      !types.isProxy(value) &&
      !(inspect.custom in value || value instanceof EventEmitter) &&
      /^\[object (Object|Array|Error)\]$/.test(Object.prototype.toString.call(value));
    if (isCopyable) return this.#copyFields(value);
    const text = printOpaque(value);
    this.#characters -= text.length;
    return printedAs(text);
  }

  #copyCollection(value: Map<unknown, unknown> | Set<unknown>): object {
    const copy = types.isMap(value) ? new Map<unknown, unknown>() : new Set<unknown>();
    const add = (key: unknown, item: unknown): unknown =>
      copy instanceof Map ? copy.set(this.copy(key), this.copy(item)) : copy.add(this.copy(item));
    this.#above.set(value, copy);
    for (const [key, item] of value.entries()) {
      // The last place that is printed says how many more there are.
      if (copy.size === MAX_ITEMS - 1 && value.size > MAX_ITEMS) {
        const rest = printedAs(`... ${value.size - copy.size} more items`);
        if (copy instanceof Map) copy.set(rest, printedAs("..."));
        else copy.add(rest);
        break;
      }
      add(key, item);
    }
    this.#above.delete(value);
    return copy;
  }

  #copyFields(value: object): object {
    const isLong = Array.isArray(value) && value.length > MAX_ITEMS;
    const copy = Array.isArray(value) ? [] : (Object.create(Object.getPrototypeOf(value) as object | null) as object);
    const keys = isLong ? [...Array(MAX_ITEMS).keys(), "length"] : Reflect.ownKeys(value);
    this.#above.set(value, copy);
    for (const [index, key] of keys.entries()) {
      if (this.#values < 0 && !Array.isArray(value)) {
        Object.defineProperty(copy, "...", {
          value: printedAs(`${keys.length - index} more fields`),
          enumerable: true,
        });
        break;
      }
      // From Node 22 on, a stack is a getter that works only on the error itself.
      const isStack = key === "stack" && types.isNativeError(value);
      const descriptor = isStack ? { value: value.stack } : Object.getOwnPropertyDescriptor(value, key);
      if (descriptor && "value" in descriptor) descriptor.value = this.copy(descriptor.value);
      if (descriptor) Object.defineProperty(copy, key, descriptor);
    }
    this.#above.delete(value);
    return copy;
  }
}

/** A copy to print, in which each of Playwright's objects, at any depth, is one line. */
export const withShortValues = (value: unknown): unknown =>
  typeof value === "string" ? value : new Copier().copy(value);
