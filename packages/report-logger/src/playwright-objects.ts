import { types } from "node:util";

type Methods = Record<string, (() => unknown) | undefined>;

const call = (value: Methods, name: string): string => String(value[name]?.());
const quoted = (value: Methods, name: string): string => JSON.stringify(call(value, name));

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
  [
    ["accept", "dismiss", "defaultValue", "message"],
    (dialog) => `Dialog ${call(dialog, "type")} ${quoted(dialog, "message")}`,
  ],
  [["args", "location", "text"], (message) => `ConsoleMessage ${call(message, "type")} ${quoted(message, "text")}`],
  [["suggestedFilename", "url"], (download) => `Download ${quoted(download, "suggestedFilename")}`],
  [["isMultiple", "setFiles"], () => "FileChooser"],
  [["page", "error"], (error) => `WebError ${quoted(error, "error")}`],
  [["fulfill", "request"], (route) => `Route for ${describe(route.request?.() as object) ?? ""}`],
  [["evaluateHandle", "url"], (worker) => `Worker ${call(worker, "url")}`],
  [["isClosed", "url"], (socket) => `WebSocket ${call(socket, "url")}`],
  [["connectToServer", "url"], (route) => `WebSocketRoute ${call(route, "url")}`],
  [["outputPath", "snapshotPath"], (info) => `TestInfo ${JSON.stringify(info.title)}`],
  [["asElement", "jsonValue"], (handle) => `JSHandle ${call(handle, "toString")}`],
];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !types.isProxy(value);

/** One that stands for an object in Playwright's server. */
const isRemote = (value: unknown): value is object => isObject(value) && "_guid" in value && "_connection" in value;

const fieldsOf = (value: object): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(value)).map((descriptor): unknown => descriptor.value);

/** A part of one, such as `page.keyboard`, holds it or its channel in a field of Playwright's naming. */
function isPart(value: object): boolean {
  const { _page, _browserContext, _context, _channel } = value as Record<string, unknown>;
  const owners = [_page, _browserContext, _context, (_channel as { _object?: unknown } | undefined)?._object];
  return owners.some((owner) => isRemote(owner) && fieldsOf(owner).includes(value));
}

/** One line for one of Playwright's objects, and `undefined` for an instance of any other class. */
export function describe(value: object): string | undefined {
  const has = (name: string): boolean => typeof (value as Methods)[name] === "function";
  const kind = KINDS.find(([names]) => names.every(has));
  if (kind) return kind[1](value as Methods);
  return isRemote(value) || isPart(value) ? value.constructor.name.replace(/^_|\d+$/g, "") : undefined;
}
