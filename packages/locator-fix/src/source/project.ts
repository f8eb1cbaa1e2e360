import { relative } from "node:path";
import { sourceFilesIn, type BrokenLink } from "@pomkit/locator-doctor/internal";
import { prefer, type SourceLocation } from "@pomkit/runtime";
import { EditedFile } from "./edited-file";
import { agreementOfParts, partsOfCode, type Part } from "./parts";
import { Refusal } from "./refusal";
import type { Site } from "./sites";
import { COMPUTED, isFields } from "./values";

/** A site, and the file that it is in. */
export interface Found {
  file: EditedFile;
  site: Site;
}

const PLACES_NAMED = 3;

export const placeOf = ({ file, site }: Found): { file: string; line: number } => ({
  file: file.path,
  line: file.lineAt(site.anchor),
});

/** A project's source files, and the search for a link's declaration in them. */
export class Project {
  readonly folder: string;
  readonly #files = new Map<string, EditedFile>();
  #paths: string[] | undefined;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The one site that declares a link. Throws a Refusal. */
  find(link: BrokenLink, parts: Part[]): Found {
    const [strategy] = parts as [Part];
    const agreement = ({ site }: Found): string => agreementOfParts(site.parts[0], strategy);
    const candidates = link.owner === undefined ? this.#forPlain(link, parts) : this.#forOwned(link, strategy);
    const [found, another] = prefer(candidates, (each) => agreement(each) === "same");
    if (!found)
      throw new Refusal(
        "notFound",
        "No call in the project spells it out. It may be computed, or come from a package.",
      );
    if (!another) return found;
    if (agreement(found) !== "same") throw new Refusal("computed", "An argument is computed.");
    const places = candidates.filter((each) => agreement(each) === "same").map(placeOf);
    const named = places.slice(0, PLACES_NAMED).map(({ file, line }) => `${relative(process.cwd(), file)}:${line}`);
    const more = places.length > PLACES_NAMED ? ", …" : "";
    throw new Refusal(
      "severalPlaces",
      `It is written in ${places.length} places: ${named.join(", ")}${more}.`,
      places[0],
    );
  }

  /** A path or a component knows its line. What is written there may only refer to a seed, a schema or a class. */
  #forOwned({ source }: BrokenLink, strategy: Part): Found[] {
    const fits = ({ site }: Found): boolean => agreementOfParts(site.parts[0], strategy) !== "different";
    if (!source) return this.#everywhere().filter(fits);
    const file = this.#open(source.file);
    const offset = file.offsetOf(source);
    const distance = ({ site }: Found): number => Math.abs(site.anchor - offset);
    const [nearest] = this.#sitesIn(file)
      .filter(({ site }) => file.lineAt(site.anchor) === file.lineAt(offset))
      .sort((a, b) => distance(a) - distance(b))
      .filter(fits);
    const isLiteral = (found: Found): boolean => agreementOfParts(found.site.parts[0], strategy) === "same";
    if (nearest && (nearest.site.form !== "constructor" || isLiteral(nearest))) return [nearest];
    const referred = this.#everywhere().filter(
      (each) => isLiteral(each) && (each.site.isSeed || /schema|constructor/.test(each.site.form)),
    );
    if (referred.length > 0) return referred;
    throw new Refusal("computed", "This line does not spell it out: it is computed, reused or changed at run time.");
  }

  /** A plain Locator does not know its line. The statement that failed may hold it, or else one place in the project. */
  #forPlain(link: BrokenLink, parts: Part[]): Found[] {
    const parent = partsOfCode(link.above.at(-1) ?? "")?.[0];
    const fits = ({ site }: Found): boolean =>
      site.form === "method" &&
      !site.isPath &&
      site.parts.every((part, index) => !parts[index] || agreementOfParts(part, parts[index]) !== "different") &&
      // Below a mended parent, the source still has the old one.
      (!site.parent ||
        (link.above.length > 0 &&
          (!parent ||
            link.path !== [...link.above, link.code].join(".") ||
            agreementOfParts(site.parent, parent) !== "different")));
    const failing = link.stack
      .slice(0, 1)
      .flatMap((place) => this.#inStatementAt(place))
      .filter(fits);
    const isVague = ({
      site: {
        parts: [first],
      },
    }: Found): boolean => first.value === COMPUTED && !isFields(first.options);
    if (failing.some((each) => !isVague(each))) return failing;
    const all = this.#everywhere(link.stack).filter(fits);
    const isInStack = ({ file }: Found): boolean => link.stack.some((place) => place.file === file.path);
    const literal = all.filter(({ site }) => agreementOfParts(site.parts[0], parts[0] as Part) === "same");
    return literal.length > 0
      ? literal
      : failing.length > 0
        ? failing
        : prefer(all, isInStack).filter((each) => isInStack(each) || !isVague(each));
  }

  #inStatementAt(place: SourceLocation): Found[] {
    const file = this.#open(place.file);
    const offset = file.offsetOf(place);
    return this.#sitesIn(file).filter(({ site: { statement } }) => statement.start <= offset && offset < statement.end);
  }

  /** A file that cannot be read or parsed has no sites. */
  #everywhere(also: SourceLocation[] = []): Found[] {
    this.#paths ??= sourceFilesIn(this.folder);
    return [...new Set([...this.#paths, ...also.map(({ file }) => file)])].flatMap((path) => {
      try {
        const file = this.#open(path);
        return /getBy|[lL]ocator|pomkit|super\(/.test(file.original.text) ? this.#sitesIn(file) : [];
      } catch {
        return [];
      }
    });
  }

  #sitesIn(file: EditedFile): Found[] {
    return file.sites.map((site) => ({ file, site }));
  }

  #open(path: string): EditedFile {
    const file = this.#files.get(path) ?? new EditedFile(path);
    this.#files.set(path, file);
    return file;
  }
}
