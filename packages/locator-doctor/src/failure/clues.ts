import { relative } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Page, TestInfo, TestInfoError } from "@playwright/test";
import { framesIn, type SourceLocation } from "@pomkit/runtime";
import { codeOf } from "../plain/parse";
import type { Call } from "../watch/history";

/** A locator that a test failed on. */
export interface Clue {
  /** As Playwright prints it. */
  code: string;
  /** Missing for an action that was still waiting when the test timed out. */
  message?: string;
  /** The user's lines, innermost first. */
  stack: SourceLocation[];
  call?: Call;
}

const CODE = String.raw`((?:getBy\w+|locator|frameLocator)\([^\n]*\))`;
/** A locator handler's lines start otherwise, and so never match. */
const WAITING = new RegExp(String.raw`\n *(?:- |\d+ × )waiting for ${CODE}(?: to be \w+)?(?=\n|$)`, "g");
const NAMED = new RegExp(String.raw`strict mode violation: ${CODE} resolved to |\nLocator: +${CODE}(?=\n|$)`);
const LIBRARY = /(^|[/\\])(node_modules|dist)[/\\]/;

/** `locateOnlyVisible` adds these filters on the way to the browser, so two prints are compared without them. */
export const comparable = (code: string): string => code.replace(/\.(visible\(\)|filter\(\{ visible: true \}\))/g, "");

const withCauses = (error?: TestInfoError): TestInfoError[] => (error ? [error, ...withCauses(error.cause)] : []);

function codeIn(message: string): string | undefined {
  // A drag waits for its source and then for its target.
  const waiting = Array.from(message.slice(Math.max(message.indexOf("Call log:"), 0)).matchAll(WAITING)).at(-1);
  const [, refused, named] = NAMED.exec(message) ?? [];
  return waiting?.[1] ?? refused ?? named;
}

// From the working folder on, since the project itself may lie under a folder of such a name.
const usersOwn = (frames: SourceLocation[]): SourceLocation[] =>
  frames
    .filter(({ file }) => !LIBRARY.test(relative(process.cwd(), file)))
    .map(({ file, line, column }) => ({ file, line, column }));

/** The locator that an error of Playwright's is about, even if the test wrapped that error in its own. */
export function clueIn(error: TestInfoError): Clue | undefined {
  for (const { message: coloured = "", stack } of withCauses(error)) {
    const message = stripVTControlCharacters(coloured);
    const code = codeIn(message);
    if (code !== undefined) return { code, message, stack: usersOwn(framesIn(stack)) };
  }
  return undefined;
}

/** What a test has failed on so far, in order. `printer` is any page, and is only used to print selectors. */
export function cluesOf({ errors, status }: TestInfo, calls: Call[], printer: Page): Clue[] {
  const codesOf = ({ selectors }: Call): string[] => selectors.map((selector) => codeOf(printer.locator(selector)));
  const reported = errors.flatMap((error) => clueIn(error) ?? []);
  const withCall = (clue: Clue): Clue => {
    const same = calls.filter((call) => codesOf(call).map(comparable).includes(comparable(clue.code)));
    const [failed] = clue.stack;
    const isFailed = ({ frames }: Call): boolean =>
      frames.some(({ file, line }) => file === failed?.file && line === failed.line);
    return { ...clue, call: same.findLast(isFailed) ?? same.at(-1) };
  };
  const waiting = status === "timedOut" ? calls.filter(({ isPending }) => isPending) : [];
  return [
    ...reported.map(withCall),
    ...waiting.flatMap((call) => codesOf(call).map((code) => ({ code, stack: usersOwn(call.frames), call }))),
  ];
}
