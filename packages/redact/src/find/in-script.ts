// The credentials that a script in the page writes to storage or reads from it. The script names the key, and its
// argument or its result holds the value.
import type { Kind } from "./kind";
import { kindOfField } from "./names";

export type Credential = [value: string, kind: Kind];

const STORAGE = /(?:local|session)Storage|document\.cookie/;
/** A key that is written out, and the rest of its statement. */
const ACCESS =
  /(?:(?:\.[gs]etItem\(|Storage\[)\s*["'`]([^"'`\n]+)|Storage\.(?!\w+\()([\w$]+)|document\.cookie\s*=\s*["'`]([\w.-]+)=)(?=((?:(?!Storage\b)[^;]){0,300}))/g;
const SENDS = /\bfetch\(|XMLHttpRequest|\baxios\b/;
const PARAMETERS = /^[\s(]*(?:async\s*)?(?:function\s*[\w$]*\s*)?\(?\s*([[{])([^\]}]*)/;

export const usesStorage = (script: string): boolean => STORAGE.test(script);

const isContainer = (data: unknown): data is Record<string, unknown> => typeof data === "object" && data !== null;

const stringsIn = (data: unknown): string[] =>
  typeof data === "string" ? [data] : isContainer(data) ? Object.values(data).flatMap(stringsIn) : [];

/** Whether a text is a key that says that its value is a credential, and no value itself. */
const isTellingKey = (data: unknown): boolean =>
  typeof data === "string" && /^\D*\d{0,2}\D*$|[:.]/.test(data) && kindOfField(data) !== undefined;

/** A text is the stored value itself. In an object it stands beside the user's name and settings. */
const credentialsOf = (stored: unknown): Credential[] =>
  typeof stored === "string" ? [[stored, "named"]] : stringsIn(stored).map((value) => [value, "suspect"]);

/** The entries in the data itself: `{ auth: value }`, `[key, value]` or `{ key, value }`, at any depth. */
function inEntries(data: unknown): Credential[] {
  if (!isContainer(data)) return [];
  const values = Object.values(data);
  const pairs = values.length <= 4 ? values.filter((_, index) => isTellingKey(values[index - 1])) : [];
  const named = Object.keys(data).flatMap((key) => (key !== "key" && isTellingKey(key) ? [data[key]] : []));
  const stored = [...pairs, ...named].filter((value) => !isTellingKey(value) || /\d/.test(String(value)));
  return [...stored.flatMap(credentialsOf), ...values.flatMap(inEntries)];
}

/** The parts of an argument that these statements mention, or else all of it. */
function partsUsedIn(statements: string[], script: string, argument: unknown): unknown[] {
  if (!isContainer(argument)) return [argument];
  const [, bracket, list = ""] = PARAMETERS.exec(script) ?? [];
  const parameters = list.split(",").map((each) => each.split(":").map((name) => name.trim()));
  const words = new Set(statements.join(" ").match(/[\w$]+/g));
  const variableOf = (key: string): string =>
    (bracket === "[" ? parameters[Number(key)] : parameters.find(([name]) => name === key))?.at(-1) ?? key;
  const used = Object.keys(argument).filter((key) => words.has(variableOf(key)));
  return used.length > 0 ? used.map((key) => argument[key]) : [argument];
}

const tellingAccessesIn = (script: string): RegExpExecArray[] =>
  [...script.matchAll(ACCESS)].filter(([, quoted, property, cookie]) =>
    kindOfField(quoted ?? property ?? cookie ?? ""),
  );

export function credentialsWritten(script: string, argument: unknown): Credential[] {
  const statements = tellingAccessesIn(script)
    .filter(({ 0: access, 4: rest = "" }) => /^\.set|^document/.test(access) || /^["'`]?\]?\s*=(?!=)/.test(rest))
    .map(({ 4: rest = "" }) => rest.replace(/^["'`]/, ""));
  const used = statements.length > 0 ? partsUsedIn(statements, script, argument) : [];
  return [...used.flatMap(credentialsOf), ...inEntries(argument)];
}

export function credentialsRead(script: string, argument: unknown, result: unknown): Credential[] {
  // A script that sends the token somewhere gives the answer, and not the token.
  const namesKey =
    !SENDS.test(script) && (tellingAccessesIn(script).length > 0 || stringsIn(argument).some(isTellingKey));
  // A script that reads several keys may give any of them.
  const isOnlyKey = [...script.matchAll(ACCESS)].length <= 1;
  const read = namesKey ? credentialsOf(isOnlyKey ? result : [result]) : [];
  const cookies = script.includes("document.cookie") ? cookiesIn(result) : [];
  return [...read, ...inEntries(result), ...inEntries(cookies)];
}

const cookiesIn = (result: unknown): string[][] =>
  typeof result === "string" ? result.split("; ").map((pair) => pair.split(/=(.*)/, 2)) : [];
