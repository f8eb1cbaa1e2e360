// How to clean a file's text, by what the file is.
import type { Secrets } from "../secrets";
import { cleanText } from "./data";
import { cleanJsonPiece, endOfJsonPiece } from "./json-text";
import { cleanLocatorData, isLocatorData } from "./locators";
import { cleanPatch } from "./patch";
import { Events } from "./playwright";
import { cleanStyles } from "./snapshot";

export type Format = "events" | "locators" | "source" | "styles" | "patch" | "text";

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

export interface TextCleaner {
  clean: (text: string) => string;
  /** Where the start of a longer text may be cut off to be cleaned alone, or 0. */
  cut: (text: string) => number;
}

function cutBetweenSecrets(text: string, secrets: Secrets): number {
  const from = Math.max(0, text.length - 2 * OVERLAP);
  const lineEnd = text.lastIndexOf("\n", text.length - OVERLAP) + 1;
  const limit = (lineEnd > from + OVERLAP / 2 ? lineEnd : text.length - OVERLAP) - from;
  const tail = text.slice(from);
  // A name goes with its value.
  const cut = secrets
    .spansIn(tail)
    .sort((a, b) => b[0] - a[0])
    .reduce((place, [start, end]) => (start - 100 < place && end > place ? Math.max(0, start - 100) : place), limit);
  return from + cut - Number(/[\ud800-\udbff]/.test(tail.charAt(cut - 1)));
}

/** @param start The text's start. @param isWhole Whether that is all of it. */
export function cleanerFor(format: Format, secrets: Secrets, start: string, isWhole: boolean): TextCleaner {
  const atLineEnd = (text: string): number => text.lastIndexOf("\n") + 1;
  const cut = (text: string): number => cutBetweenSecrets(text, secrets);
  if (format === "events") {
    const events = new Events(secrets);
    return { clean: (text) => text.replace(/[^\n]+/g, (line) => events.cleanLine(line)), cut: atLineEnd };
  }
  if (format === "source") return { clean: (text) => secrets.clean(text, "source"), cut };
  if (format === "styles") return { clean: (text) => cleanStyles(text, secrets), cut };
  if (format === "patch" && isWhole) return { clean: (text) => cleanPatch(text, secrets), cut };
  if (format === "locators" && isWhole)
    return { clean: (text) => cleanLocatorData(text, secrets) ?? cleanText(text, secrets), cut };
  if (!isWhole && /^\s*(?:\[\s*)*(?:\{\s*"|\[\s*")/.test(start) && !/^\s*\{.*\}\r?\n(?!\s*$)/.test(start))
    return { clean: (text) => cleanJsonPiece(text, secrets), cut: endOfJsonPiece };
  return { clean: (text) => cleanText(text, secrets), cut };
}
