// How to clean a file's text, by what the file is.
import { LOGIN } from "../find/fields";
import { Masker } from "../secrets/masker";
import type { Visitor } from "../secrets/visitor";
import { visitText } from "./data";
import { visitOutline } from "./json-outline";
import { visitJsonPiece } from "./json-text";
import { endOfJsonPiece } from "./json-tokens";
import { visitLocatorData, isLocatorData } from "./locators";
import { visitPatch } from "./patch";
import { Events } from "./playwright";
import { visitStyles } from "./snapshot";

export type Format = "events" | "locators" | "source" | "styles" | "patch" | "login" | "text";

/** What an archive is, as far as the names of its entries tell. */
export type Packing = "trace" | "blob" | "report" | "other";

export function packingOf(names: string[]): Packing {
  if (names.some((name) => /^(?:test|(?:\d+-)*trace)\.trace$/.test(name))) return "trace";
  return names.includes("report.jsonl") ? "blob" : "other";
}

export function formatOf(name: string, packing: Packing = "other"): Format {
  if (packing === "report" || (packing === "blob" && name === "report.jsonl")) return "events";
  // The frames of a WebSocket are a resource.
  if (packing === "trace" && /^[^/]*\.(?:trace|network|stacks)$|^resources\/[\da-f]{32}\.jsonl$/.test(name))
    return "events";
  if (isLocatorData(name)) return "locators";
  if (name === "rebaselines.patch") return "patch";
  if (name.endsWith(".css")) return "styles";
  return /\.[cm]?[jt]sx?$/.test(name) || (packing === "trace" && name.includes("src@")) ? "source" : "text";
}

/** Of longer text, this much is held back, in case a secret goes on in the next piece. */
const OVERLAP = 2 ** 16;

export interface TextVisitor {
  visit: (text: string) => string;
  /** Where the start of a longer text may be cut off to be cleaned alone, or 0. */
  cut: (text: string) => number;
}

function cutBetweenSecrets(text: string, masker: Masker): number {
  const from = Math.max(0, text.length - 2 * OVERLAP);
  const lineEnd = text.lastIndexOf("\n", text.length - OVERLAP) + 1;
  const limit = (lineEnd > from + OVERLAP / 2 ? lineEnd : text.length - OVERLAP) - from;
  const tail = text.slice(from);
  // A name goes with its value.
  const cut = masker
    .spansIn(tail)
    .sort((a, b) => b[0] - a[0])
    .reduce((place, [start, end]) => (start - 100 < place && end > place ? Math.max(0, start - 100) : place), limit);
  return from + cut - Number(/[\ud800-\udbff]/.test(tail.charAt(cut - 1)));
}

/** @param start The text's start. @param isWhole Whether that is all of it. */
export function textVisitorFor(format: Format, visitor: Visitor, start: string, isWhole: boolean): TextVisitor {
  const atLineEnd = (text: string): number => text.lastIndexOf("\n") + 1;
  const cut = (text: string): number => cutBetweenSecrets(text, new Masker(visitor.secrets));
  if (format === "events") {
    const events = new Events(visitor);
    return { visit: (text) => text.replace(/[^\n]+/g, (line) => events.visitLine(line)), cut: atLineEnd };
  }
  if (format === "source") return { visit: (text) => visitor.visit(text, "source"), cut };
  if (format === "styles") return { visit: (text) => visitStyles(text, visitor), cut };
  if (format === "patch" && isWhole) return { visit: (text) => visitPatch(text, visitor), cut };
  if (format === "locators" && isWhole)
    return { visit: (text) => visitLocatorData(text, visitor) ?? visitText(text, visitor), cut };
  if (format === "login" && isWhole) return { visit: (text) => visitText(text, visitor, LOGIN), cut };
  const inOutline = (visit: typeof visitJsonPiece) => (text: string) =>
    visitOutline(text, visitor, (outline) => visit(outline, visitor));
  if (!isWhole && /^\s*(?:\[\s*)*(?:\{\s*"|\[\s*")/.test(start) && !/^\s*\{.*\}\r?\n(?!\s*$)/.test(start))
    return { visit: inOutline(visitJsonPiece), cut: endOfJsonPiece };
  return { visit: inOutline(visitText), cut };
}
