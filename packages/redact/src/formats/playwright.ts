// Playwright's own JSON: the events of a trace or a blob, and the data of a report. What holds them together is listed
// here and never changes. Any other string is cleaned, so that a field of a later release cannot leak.
import { SECRET_INPUT } from "../find/text";
import type { Visitor } from "../secrets/visitor";
import { visitBase64, visitData, visitText, isFields, mapFields, mapItems, textOf, type Fields } from "./data";
import { visitNode, visitStyles } from "./snapshot";
import { StorageCalls } from "./storage-calls";
import { visitCallData, Typing } from "./typing";

const STRUCTURE = new RegExp(
  `^(?:${[
    String.raw`type|class|method|origin|category|group|phase|id|\w+Id|\w+Ref|pageref|_frameref|_?sha1|_?file`,
    "snapshotName|(?:before|input|after)Snapshot|doctype|messageType|contentType|mimeType|encoding|httpVersion|_resourceType",
    "browserName|channel|platform|sdkLanguage|playwrightVersion|version|userAgent|testIdAttributeName|pathSeparator",
    "status|expectedStatus|outcome|startTime|startedDateTime|serverIPAddress|fileName|projectName",
    String.raw`configFile|\w+Dir|teardown|globalSetup|globalTeardown`,
  ].join("|")})$`,
);
const STRUCTURE_LISTS = /^(?:stacks|projectNames|dependencies|testMatch|testIgnore|grep|grepInvert)$/;
/** These hold what the user or the page gave, whose keys may be anything. */
const DATA = /^(?:headers|cookies|queryString|params|options|args|metadata|use|webServer|reporter|argv)$/;

const RESOLVED_TO_SECRET = new RegExp(`resolved to <input [^>]*${SECRET_INPUT}`);

/** Reporters and the viewer know these by their names. */
export const visitAttachmentName = (name: string, visitor: Visitor): string =>
  /^(?:trace|screenshot|video|error-context|stdout|stderr)$/.test(name)
    ? name
    : visitor.visit(name, /^_|-(?:expected|actual|diff|previous)\.\w+$/.test(name) ? "name" : "text");

export const visitAnnotationType = (type: string, visitor: Visitor): string =>
  /^(?:skip|fixme|fail|slow)$/.test(type) ? type : visitor.visit(type);

/** Visits the events of one file, in their order. */
export class Events {
  readonly #visitor: Visitor;
  readonly #typing: Typing;
  readonly #storage: StorageCalls;

  constructor(visitor: Visitor) {
    this.#visitor = visitor;
    this.#typing = new Typing(visitor);
    this.#storage = new StorageCalls(visitor);
  }

  visitLine(line: string): string {
    let event: unknown;
    try {
      event = JSON.parse(line);
    } catch {
      return this.#visitor.visit(line); // A run that is stopped leaves half a line.
    }
    const cleaned = this.visit(event);
    return cleaned === event ? line : JSON.stringify(cleaned);
  }

  visit(event: unknown): unknown {
    if (!isFields(event)) return visitData(event, this.#visitor);
    if (event.type === "before")
      this.#typing.onCall(event.callId, textOf(event.class === "Test" ? event.title : event.method), event.params);
    if (event.type === "before") this.#storage.onCall(event.callId, textOf(event.method), event.params);
    if (event.type === "after") this.#storage.onResult(event.callId, event.result);
    if (event.type === "log" && RESOLVED_TO_SECRET.test(textOf(event.message)))
      this.#typing.onPasswordField(event.callId);
    // A blob's `params` is the event itself.
    const isBlob = event.type === undefined && typeof event.method === "string";
    return isBlob
      ? mapFields(event, (value, key) => (key === "params" ? this.#walk(value, "") : value))
      : this.#walk(event, "");
  }

  #walk(value: unknown, under: string): unknown {
    if (typeof value === "string") return visitText(value, this.#visitor);
    if (Array.isArray(value)) return mapItems(value, (item) => this.#walk(item, under));
    return isFields(value) ? mapFields(value, (field, key) => this.#field(field, key, value, under)) : value;
  }

  #field(value: unknown, key: string, holder: Fields, under: string): unknown {
    const visitor = this.#visitor;
    if (typeof value === "string") return this.#string(value, key, holder, under);
    if (typeof value !== "object" || value === null) return value;
    if (STRUCTURE_LISTS.test(key) || (key === "files" && "stacks" in holder)) return value;
    if (key === "html") return this.#page(value, holder.callId);
    if (key === "tags")
      return Array.isArray(value) ? mapItems(value, (tag) => visitor.visit(textOf(tag), "name")) : value;
    if ((key === "params" && under !== "postData") || (key === "result" && holder.type === "after"))
      return visitCallData(value, visitor);
    return DATA.test(key) ? visitData(value, visitor, key) : this.#walk(value, key);
  }

  #string(text: string, key: string, holder: Fields, under: string): string {
    const visitor = this.#visitor;
    if (key === "type" && under === "annotations") return visitAnnotationType(text, visitor);
    if (key === "name" && under === "attachments") return visitAttachmentName(text, visitor);
    if (STRUCTURE.test(key) || key === "path" || (key === "name" && /^projects?$/.test(under))) return text;
    // The title of a file's suite is its path.
    if (key === "title" && (holder.line === 0 || (isFields(holder.location) && holder.location.line === 0)))
      return text;
    // A blob's attachments may be any file, and are cleaned as such.
    if (key === "base64" && under === "attachments" && !("file" in holder || "sha1" in holder)) return text;
    if (key === "base64" || (key === "data" && (holder.isBase64 === true || holder.opcode === 2)))
      return visitBase64(text, visitor);
    if (key === "body" && under === "attachments" && /^[A-Za-z\d+/]{16,}={0,2}$/.test(text)) {
      const cleaned = visitBase64(text, visitor);
      return cleaned === text ? visitor.visit(text, "name") : cleaned;
    }
    if (key === "snippet" || key === "codeframe") return visitor.visit(text, "source");
    return key === "content" && under === "resourceOverrides" ? visitStyles(text, visitor) : visitText(text, visitor);
  }

  #page(html: unknown, callId: unknown): unknown {
    return visitNode(html, this.#visitor, (value, isTarget) => {
      if (isTarget) this.#typing.onPasswordField(callId);
      else this.#typing.onPassword(callId, value);
    });
  }
}
