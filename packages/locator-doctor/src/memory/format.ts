import { type ElementRecord } from "@pomkit/matcher";

/** What one link matched on one page, when it worked. */
export interface LocatorRecord {
  /** The page object, registry or component, and `"Locator"` for a plain Locator. */
  label: string;
  path: string;
  /** The link's own calls. */
  code: string;
  /** The calls of the links above it. */
  within: string;
  /** The path of the page's URL, with `:id` in place of each key. */
  page: string;
  element: ElementRecord;
}

/** What elements looked like while their locators worked. It is plain JSON, and holds no field's value. */
export interface LocatorMemory {
  version: 1;
  records: LocatorRecord[];
}

export const VERSION = 1;

/** Far more than a record's texts ever take. Comparing longer ones would be slow. */
const LONGEST = 1000;

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isString = (value: unknown): boolean => typeof value === "string";
const isShort = (value: unknown): boolean => typeof value === "string" && value.length <= LONGEST;

const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isShort);

/** The name of the first field that is not as it should be. */
function flawIn(record: unknown): string | undefined {
  if (!isObject(record)) return "label";
  const missing = ["label", "path", "code", "within", "page"].find((name) => !isString(record[name]));
  if (missing !== undefined || !isObject(record.element)) return missing ?? "element";
  const { tag, path, box, attributes = {}, beside = [], details = {}, ...rest } = record.element;
  const texts = ["role", "name", "label", "text", "inner", "above", "near", "around", "section"];
  const checks: [string, boolean][] = [
    ["tag", isShort(tag)],
    ["path", isString(path)],
    ["box", Array.isArray(box) && box.length === 4 && box.every(Number.isFinite)],
    ["attributes", isObject(attributes) && Object.values(attributes).every(isShort)],
    ["beside", Array.isArray(beside) && beside.length <= 2 && beside.every(isShort)],
    [
      "details",
      isObject(details) && [details.heading ?? "", details.row ?? ""].every(isShort) && isList(details.states ?? []),
    ],
    ...texts.map((name): [string, boolean] => [name, rest[name] === undefined || isShort(rest[name])]),
  ];
  const [name] = checks.find(([, isSound]) => !isSound) ?? [];
  return name && `element.${name}`;
}

/** Why a value is not a memory that this release can read, as the end of a sentence that begins with its name. */
export function problemWith(value: unknown): string | undefined {
  if (!isObject(value) || !Number.isInteger(value.version) || Number(value.version) < 1)
    return "is not a locator memory: it has no format version";
  if (value.version !== VERSION)
    return `has format version ${Number(value.version)}, and this release reads version ${VERSION}. Upgrade pomkit`;
  if (!Array.isArray(value.records)) return "is damaged: it has no list of records";
  const flaws = value.records.map(flawIn);
  const index = flaws.findIndex(Boolean);
  return index < 0 ? undefined : `is damaged: record ${index + 1} has no valid "${flaws[index] ?? ""}"`;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Tells one link from another. */
export const linkKey = ({ label, path, code, within }: LocatorRecord): string =>
  JSON.stringify([label, path, code, within]);

/** The same in every locale, and whatever order they came in. */
export function sorted(records: readonly LocatorRecord[]): LocatorRecord[] {
  const keyed = records.map((record) => ({
    record,
    key: linkKey(record) + JSON.stringify([record.page, record.element]),
  }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ record }) => record);
}

/** One record to a line. With more lines, git would take one record's file for another's under a new name. */
export function printMemory(records: readonly LocatorRecord[]): string {
  const lines = sorted(records).map((record) => `    ${JSON.stringify(record)}`);
  return `{\n  "version": ${VERSION},\n  "records": [\n${lines.join(",\n")}\n  ]\n}\n`;
}
