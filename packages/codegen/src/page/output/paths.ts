import { formatDefinition, type Definition } from "@pomkit/locator-registry/core";
import { groupBy } from "@pomkit/runtime";
import type { Branch } from "../locators/branch";
import { type Part } from "../outline/part";
import { abridge, kindFor, namesFor } from "./segment";
import { camelCase } from "./words";

/** One line of the generated module. */
export interface Entry {
  path: string;
  definition: Definition;
}

interface Naming {
  branch: Branch;
  part: Part;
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

function namingOf(branch: Branch, original: Part, prefix: string): Naming {
  const { numberedName } = original.item;
  const isByNumber =
    original.type === "leaf" &&
    numberedName &&
    !/\w\(\d/.test(numberedName) &&
    formatDefinition(branch.definition).includes(numberedName);
  const part = isByNumber ? { ...original, sharedName: numberedName } : original;
  // The rows of list@todo need not say "todo" again, and nor need the list that select@country opens.
  const isEcho = (words: string[]): boolean =>
    (part.type === "rows" || part.portal === true) && prefix.endsWith(`@${camelCase(words)}.`);
  const all = namesFor(part);
  const names = part.portal && isEcho(all[0] ?? []) ? [] : all.filter((words) => !isEcho(words));
  return { branch, part, kind: kindFor(part), names, words: abridge(names[0] ?? []) };
}

/** Names every new branch, each parent before its children. Siblings get distinct segments. */
export function entriesOf(branches: Branch[], prefix = ""): Entry[] {
  const namings = branches.flatMap((branch) => (branch.part ? namingOf(branch, branch.part, prefix) : []));
  for (const [naming, other] of groupBy(namings, ({ kind }) => kind)) {
    if (!other && PLAIN_ENOUGH.test(naming.kind) && naming.part.item.name === "") naming.words = [];
  }
  for (const rivals of groupBy(namings, segmentOf)) if (rivals.length > 1) distinguish(rivals);

  // "Address 2" keeps its own segment when a second "Address" needs a number.
  const reserved = new Set(namings.map(segmentOf));
  const given = new Set(branches.flatMap(({ written }) => written?.path.slice(prefix.length).split(".", 1) ?? []));
  const paths = new Map<Branch, string>();
  for (const naming of namings) {
    const wanted = segmentOf(naming);
    const stem = naming.words.length === 0 ? `${wanted}@` : /\d$/.test(wanted) ? `${wanted}_` : wanted;
    let segment = wanted;
    for (let number = 2; given.has(segment) || (segment !== wanted && reserved.has(segment)); number++) {
      segment = `${stem}${number}`;
    }
    given.add(segment);
    paths.set(naming.branch, prefix + segment);
  }
  return branches.flatMap((branch) => {
    const { definition, children, written } = branch;
    const path = written?.path ?? paths.get(branch) ?? "";
    return [...(written ? [] : [{ path, definition }]), ...entriesOf(children, `${path}.`)];
  });
}
