import { closest, PomkitError, show, type ErrorCode } from "@pomkit/runtime";
import type { Chain, Definition, Link } from "./model/definition";
import { formatDefinition } from "./model/format";
import { mapOperands } from "./model/operands";
import { checkPath, prefixesOf } from "./path";
import type { RegistryOptions } from "./registry-types";

const LISTED_PATHS = 10;

function describeEntry(entry: Entry | undefined): string {
  const definition = entry?.definition;
  if (!definition) return "add() without a strategy";
  const source = definition.source?.();
  return formatDefinition(definition) + (source ? ` at ${source.file}:${source.line}` : "");
}

export const withoutStrategy = (path: string): string =>
  `add(${show(path)}) has no strategy. Follow it with one, such as .getByRole(…) or .locator(…).`;

export const cycleMessage = (paths: readonly string[]): string =>
  `Paths refer to each other in a cycle: ${paths.join(" -> ")}. Give one of them a Locator instead of a path.`;

export const skippedPrefix = (path: string, prefix: string): string =>
  `The prefix ${show(prefix)} of ${show(path)} is not registered, and strictChains is set. Register it.`;

/** A path's place in a catalog. It has no definition while its `add` has no strategy. */
export interface Entry {
  definition: Definition | undefined;
  /** The function of a module that it came from. */
  madeBy?: unknown;
}

/** A registry's definitions by path, and the chains that they make. */
export class Catalog {
  readonly entries = new Map<string, Entry>();
  /** Paths that were added again, with no strategy following to raise the duplicate error. */
  readonly addedAgain = new Set<string>();
  /** Goes up with every change, so that kept chains can be dropped. */
  revision = 0;
  readonly options: RegistryOptions;

  constructor(options: RegistryOptions) {
    this.options = { ...options };
  }

  error(code: ErrorCode, message: string): Error {
    return new PomkitError(code, this.options.label ? `${this.options.label}: ${message}` : message);
  }

  change(entry: Entry, definition: Definition): void {
    entry.definition = definition;
    this.revision++;
  }

  /** Adds an entry, unless its path is taken. */
  tryInsert(path: string, entry: Entry): boolean {
    if (this.entries.has(path)) return false;
    this.entries.set(path, entry);
    this.revision++;
    return true;
  }

  insert(path: string, entry: Entry): void {
    if (this.tryInsert(path, entry)) return;
    const both = `  first:  ${describeEntry(this.entries.get(path))}\n  second: ${describeEntry(entry)}`;
    throw this.error(
      "POMKIT_DUPLICATE_PATH",
      `The path ${show(path)} is registered twice. Rename or remove one.\n${both}`,
    );
  }

  /** Says that a path is unknown, and what exists instead. */
  unknownPath(path: string, referrer?: string): string {
    const start = `Unknown path ${show(path)}${referrer === undefined ? "" : `, used by ${show(referrer)}`}.`;
    const paths = [...this.entries.keys()].filter((known) => known !== referrer);
    const guess = closest(path, paths) ?? paths.find((known) => known.endsWith(`.${path}`));
    if (guess !== undefined) return `${start} Did you mean ${show(guess)}?`;
    if (paths.length === 0) return `${start} Register it with add().`;
    const more = paths.length > LISTED_PATHS ? ` and ${paths.length - LISTED_PATHS} more` : "";
    return `${start} Register it with add(), or use one of ${paths.slice(0, LISTED_PATHS).map(show).join(", ")}${more}.`;
  }

  /** A path's own link, with references still as paths. */
  link(path: string, referrer?: string): Link {
    const definition = this.entries.get(path)?.definition;
    if (definition) return Object.freeze({ name: path, definition });
    checkPath(path);
    if (this.entries.has(path)) throw this.error("POMKIT_NO_STRATEGY", withoutStrategy(path));
    throw this.error("POMKIT_UNKNOWN_PATH", this.unknownPath(path, referrer));
  }

  /** The links of a path's registered prefixes, with references still as paths. */
  links(path: string, referrer?: string): Link[] {
    const last = this.link(path, referrer);
    const links: Link[] = [];
    for (const prefix of prefixesOf(path).slice(0, -1)) {
      if (this.entries.has(prefix)) links.push(this.link(prefix));
      else if (this.options.strictChains) throw this.error("POMKIT_UNKNOWN_PATH", skippedPrefix(path, prefix));
    }
    return [...links, last];
  }

  /** Replaces the paths that links refer to with chains, so that the result needs no registry. */
  bind(links: readonly Link[], trail: readonly Link[] = [], insideMatch = false): Chain {
    return Object.freeze(links.map((link) => this.#bindLink(link, trail, insideMatch)));
  }

  #bindLink(link: Link, trail: readonly Link[], insideMatch: boolean): Link {
    // By definition too: a query's changed copy of a link may refer to the original.
    const seenAt = trail.findIndex(({ name, definition }) => name === link.name && definition === link.definition);
    if (seenAt >= 0)
      throw this.error("POMKIT_CYCLE", cycleMessage([...trail.slice(seenAt), link].map(({ name }) => name)));
    const definition = mapOperands(link.definition, (operand, use) => {
      if (typeof operand !== "string") return operand;
      // Inside a match there are no ancestors to find, so there a path is its last link alone.
      const inside = insideMatch || use === "inside";
      const links = inside ? [this.link(operand, link.name)] : this.links(operand, link.name);
      return Object.freeze({ chain: this.bind(links, [...trail, link], inside), from: inside ? "match" : "root" });
    });
    return definition === link.definition ? link : Object.freeze({ name: link.name, definition });
  }
}
