import { EventEmitter } from "node:events";
import { inspect, types } from "node:util";

/** Deep enough for any API's answer. `console.log` stops at 2. */
export const MAX_DEPTH = 20;
/** Past this many objects in one value, the rest are printed as `console.log` would. */
const MAX_OBJECTS = 10_000;

type Methods = Record<string, (() => unknown) | undefined>;

const call = (value: Methods, name: string): string => String(value[name]?.());

/** Playwright exports no classes, so each is told by methods that only it has. Printed whole, one is thousands of lines. */
const KINDS: [methods: string[], describe: (value: Methods) => string][] = [
  [["mainFrame", "url"], (page) => `Page ${call(page, "url")}`],
  [["parentFrame", "url"], (frame) => `Frame ${call(frame, "url")}`],
  [["getByRole", "contentFrame"], (locator) => `Locator ${call(locator, "toString")}`],
  [["getByRole", "owner"], (frame) => `FrameLocator ${call(frame, "owner")}`],
  [["resourceType", "method", "url"], (request) => `Request ${call(request, "method")} ${call(request, "url")}`],
  [["headersArray", "status", "url"], (response) => `Response ${call(response, "status")} ${call(response, "url")}`],
  [["newPage", "pages"], () => "BrowserContext"],
  [["newContext", "version"], (browser) => `Browser ${call(browser, "version")}`],
  [["fetch", "storageState"], () => "APIRequestContext"],
  [["asElement", "jsonValue"], (handle) => `JSHandle ${call(handle, "toString")}`],
];

const printedAs = (text: () => string): object => ({ [inspect.custom]: text });

function isData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** One of Playwright's objects as something that prints as one line, and any other value as it is. */
export function asOneLine(value: unknown): unknown {
  if (typeof value !== "object" || value === null || types.isProxy(value) || isData(value)) return value;
  const kind = KINDS.find(([names]) => names.every((name) => typeof (value as Methods)[name] === "function"));
  return kind ? printedAs(() => kind[1](value as Methods)) : value;
}

function shorten(value: unknown, depth: number, copies: Map<object, unknown>): unknown {
  if (typeof value !== "object" || value === null || types.isProxy(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const inner = (each: unknown): unknown => shorten(each, depth + 1, copies);
  const line = asOneLine(value);
  if (line !== value) return line;
  // A socket or a client leads to the whole process, so it keeps the usual depth.
  if (depth > MAX_DEPTH || copies.size > MAX_OBJECTS || value instanceof EventEmitter)
    return printedAs(() => inspect(value, { maxStringLength: Infinity }));
  if (types.isMap(value) || types.isSet(value)) {
    const copy = types.isMap(value) ? new Map<unknown, unknown>() : new Set<unknown>();
    copies.set(value, copy);
    for (const [key, each] of value.entries()) {
      if (copy instanceof Map) copy.set(key, inner(each));
      else copy.add(inner(each));
    }
    return copy;
  }
  // Only these print the same from a copy.
  const isCopyable = /^\[object (Object|Array|Error)\]$/.test(Object.prototype.toString.call(value));
  if (!isCopyable || inspect.custom in value) return value;
  const copy = Array.isArray(value) ? [] : (Object.create(Object.getPrototypeOf(value) as object | null) as object);
  copies.set(value, copy);
  const descriptors = Object.getOwnPropertyDescriptors(value) as Record<PropertyKey, PropertyDescriptor>;
  // From Node 22 on, a stack is a getter that works only on the error itself.
  if (types.isNativeError(value)) descriptors.stack = { value: value.stack };
  for (const key of Reflect.ownKeys(descriptors)) {
    const descriptor = descriptors[key];
    if (descriptor && "value" in descriptor) descriptor.value = inner(descriptor.value);
  }
  return Object.defineProperties(copy, descriptors);
}

/** A copy to print, in which each of Playwright's objects, at any depth, is one line. */
export const withShortValues = (value: unknown): unknown => shorten(value, 0, new Map());
