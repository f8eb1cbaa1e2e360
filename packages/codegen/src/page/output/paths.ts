import type { Definition } from "@pomkit/locator-registry/core";
import type { Branch } from "../locators/mapper";
import { groupBy } from "../outline/part";
import { abridge, kindFor, namesFor } from "./segment";
import { camelCase } from "./words";

/** One line of the generated module. */
export interface Entry {
  path: string;
  definition: Definition;
}

interface Naming {
  branch: Branch;
  kind: string;
  names: string[][];
  words: string[];
}

/** In letters. */
const LONG = 48;
/** The only one of these in its parent needs no more than the word. */
const PLAIN_ENOUGH = /^(aside|menu|nav|search|table|tabs|toolbar|tree)$/;

const segmentOf = ({ kind, words }: Pick<Naming, "kind" | "words">): string =>
  words.length > 0 ? `${kind}@${camelCase(words)}` : kind;

/** Adds words to equal names, if the page has some that tell all of them apart. */
function distinguish(rivals: Naming[]): void {
  const extraOf = (naming: Naming): string[] => {
    const isOwn = (word: string): boolean =>
      !/^\d+$/.test(word) && rivals.every((rival) => rival === naming || !rival.names.flat().includes(word));
    return naming.names.map((words) => words.filter(isOwn)).find(({ length }) => length > 0) ?? [];
  };
  const ways = [
    ({ names: [first = []] }: Naming): string[] => abridge(first, LONG),
    (naming: Naming): string[] => [...naming.words, ...extraOf(naming).slice(0, 2)],
  ];
  // Among many, a number says as much as a stray word, and comparing them all would be slow.
  const way = ways.find(
    (next) => rivals.length <= 10 && new Set(rivals.map((rival) => camelCase(next(rival)))).size === rivals.length,
  );
  const chosen = rivals.map((rival) => way?.(rival) ?? rival.words);
  rivals.forEach((rival, index) => (rival.words = chosen[index] ?? []));
}

/** Names every branch, each parent before its children. Siblings get distinct segments. */
export function entriesOf(branches: Branch[], prefix = ""): Entry[] {
  const namings = branches.map((branch): Naming => {
    // The rows of list@todo need not say "todo" again.
    const isEcho = (words: string[]): boolean =>
      branch.part.type === "rows" && prefix.endsWith(`@${camelCase(words)}.`);
    const names = namesFor(branch.part).filter((words) => !isEcho(words));
    return { branch, kind: kindFor(branch.part), names, words: abridge(names[0] ?? []) };
  });
  for (const [naming, other] of groupBy(namings, ({ kind }) => kind)) {
    if (!other && PLAIN_ENOUGH.test(naming.kind) && naming.branch.part.item.name === "") naming.words = [];
  }
  for (const rivals of groupBy(namings, segmentOf)) if (rivals.length > 1) distinguish(rivals);

  // "Address 2" keeps its own segment when a second "Address" needs a number.
  const reserved = new Set(namings.map(segmentOf));
  const given = new Set<string>();
  return namings.flatMap((naming) => {
    const wanted = segmentOf(naming);
    const stem = naming.words.length === 0 ? `${wanted}@` : /\d$/.test(wanted) ? `${wanted}_` : wanted;
    let segment = wanted;
    for (let number = 2; given.has(segment) || (segment !== wanted && reserved.has(segment)); number++) {
      segment = `${stem}${number}`;
    }
    given.add(segment);
    const { definition, children } = naming.branch;
    return [{ path: prefix + segment, definition }, ...entriesOf(children, `${prefix}${segment}.`)];
  });
}
