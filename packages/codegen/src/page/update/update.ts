import { entersFrame } from "@pomkit/locator-registry/core";
import { applyEdits, keyOf, quoteOf, rangeOf, type Edit, type Syntax } from "@pomkit/source-edit";
import type { Branch } from "../locators/branch";
import { layOutEntry } from "../output/layout";
import { entriesOf, type Entry } from "../output/paths";
import type { WrittenFile } from "./written-file";

export interface Update {
  text: string;
  added: Entry[];
  /** Each path that no longer finds its one element, with what it finds. */
  stale: string[];
  unchecked: string[];
}

const isAtOrBelow = (path: string, above: string): boolean => path === above || path.startsWith(`${above}.`);

function staleAmong(branches: Branch[], marks = { many: false, optional: false }): string[] {
  return branches.flatMap(({ definition, children, written }) => {
    if (!written) return [];
    const many = marks.many || definition.many === true;
    const optional = marks.optional || definition.optional === true;
    const canBeSeveral = many || (children.some((child) => !child.definition.portal) && !entersFrame(definition));
    const isStale = written.count === 0 ? !optional : written.count > 1 && !canBeSeveral;
    const found = written.count === 0 ? "no match" : `${written.count} matches`;
    return [...(isStale ? [`${written.path}: ${found}`] : []), ...staleAmong(children, { many, optional })];
  });
}

/** The property after which a path belongs: the last of its nearest ancestor's family, or else the last of all. */
function placeFor(path: string, properties: Syntax.Node[]): Syntax.Node | undefined {
  const parent = path.slice(0, Math.max(path.lastIndexOf("."), 0));
  if (parent === "") return properties.at(-1);
  return properties.findLast((property) => isAtOrBelow(keyOf(property) ?? "", parent)) ?? placeFor(parent, properties);
}

function insertions({ file: { text }, tree, module }: WrittenFile, entries: Entry[]): Edit[] {
  const quote = quoteOf(tree) === "'" ? "'" : undefined;
  const marginAt = (offset: number): string => /(?:^|[\r\n])([ \t]*)[^\r\n]*$/.exec(text.slice(0, offset))?.[1] ?? "";
  const outer = marginAt(rangeOf(module).start);
  const at = (start: number, inserted: string): Edit => ({ start, end: start, text: inserted });

  return [...new Set(entries.map(({ path }) => placeFor(path, module.properties)))].flatMap((property) => {
    const end = property ? rangeOf(property).end : rangeOf(module).start + 1;
    const own = property && marginAt(rangeOf(property).start);
    const margin = own === undefined || own === outer ? `${outer}  ` : own;
    const lines = entries
      .filter(({ path }) => placeFor(path, module.properties) === property)
      .flatMap(({ path, definition }) => layOutEntry(path, definition, quote))
      .map((line) => `\n${margin}${line.slice(2)}`);
    // A comment at the end of the line belongs to the entry before it.
    const tail = /^((?:\s|\/\*[^]*?\*\/|\/\/.*)*?,)?(?:[ \t]*\/\*.*?\*\/)*(?:[ \t]*\/\/.*|[ \t]+$)?/m.exec(
      text.slice(end, rangeOf(module).end),
    );
    const hasComma = !property || tail?.[1] !== undefined;
    return [...(hasComma ? [] : [at(end, ",")]), at(end + (tail?.[0].length ?? 0), lines.join(""))];
  });
}

/** The file's text with the new branches in it. Nothing that it had is changed or moved. */
export function updateOf(written: WrittenFile): Update {
  const { file, branches, unchecked, declined } = written;
  // A path of the same name as one that could not be checked is most likely for the same element.
  const isWanted = ({ path }: Entry): boolean => ![...unchecked, ...declined].some((other) => isAtOrBelow(path, other));
  const added = entriesOf(branches).filter(isWanted);
  return { text: applyEdits(file, insertions(written, added)), added, stale: staleAmong(branches), unchecked };
}
