import { setTimeout as pause } from "node:timers/promises";
import { locatorTree } from "@pomkit/locator-registry/core";
import { audit } from "pomkit";
import { instantiate, runCodegen } from "@pomkit/test-support/codegen";
import { reachOf } from "./measure.js";

const CONTROL =
  /(^|\.)(button|link|checkbox|radio|switch|label|select|input|slider|tab|item|option|summary|page|chip)(@[^.]*)?$/;

/** Waits until the elements and their boxes have been the same for a while. */
async function still(page) {
  const read = () =>
    page.locator("*").evaluateAll((all) => all.map((element) => element.getBoundingClientRect().width).join());
  for (let before, tries = 0; tries < 20; tries++) {
    await pause(250);
    if (before === (before = await read())) return;
  }
}

/** Runs in the page. Notes what a path matches with the first set, and judges what it matches with the second. */
function compare(matches, { path, isAfter, many, optional }) {
  const parentOf = (element) => element.parentElement ?? element.parentNode?.host;
  const placeOf = (element, withIndex) => {
    if (!element) return "";
    const index = withIndex || element.matches("td") ? [...element.parentNode.children].indexOf(element) : "";
    return `${placeOf(parentOf(element), withIndex)}/${element.localName}${index}`;
  };
  const wordsOf = (element) => element.ariaLabel ?? element.textContent;
  const notes = (globalThis.notes ??= {});
  if (!isAfter) {
    notes[path] = matches.map((element) => ({
      element,
      place: placeOf(element, true),
      sort: placeOf(element),
      words: wordsOf(element),
    }));
    return matches.length > 0;
  }
  const before = notes[path];
  if (matches.length === 0) return optional && before.every(({ element }) => !element.isConnected);
  if (!many) {
    const [[match, other], [{ element, place, sort, words }]] = [matches, before];
    if (other || match === element) return !other;
    if (!element.isConnected) return placeOf(match, true) === place;
    // In a list whose keys are positions, the old element has been given to a neighbour.
    return wordsOf(element) !== words && wordsOf(match) === words && placeOf(match) === sort;
  }
  // Rows come and go, so each must be where rows were, and none of those that stayed may be lost.
  const isInPlace = (element) => before.some(({ sort }) => sort === placeOf(element));
  return matches.every(isInPlace) && before.every(({ element }) => !element.isConnected || matches.includes(element));
}

/** Whether Playwright would carry out what a person does with a control, or `undefined` for one that is disabled. */
async function passesTrial(locator) {
  const action = await locator.evaluate((element) => {
    if (element.matches(":disabled, [aria-disabled=true]")) return "none";
    if (element.matches("input[type=file]")) return "upload";
    if ((element.control ?? element).matches("[type=checkbox], [type=radio], [role=radio]")) return "check";
    return element.matches("input:not([readonly], [role=combobox], [type=submit], [type=button]), textarea")
      ? "fill"
      : "click";
  });
  if (action === "none") return undefined;
  const trial = { trial: true, timeout: 5000 };
  try {
    if (action === "upload") await locator.setInputFiles([], { timeout: 5000 });
    else if (action === "fill") return (await locator.isVisible()) && (await locator.isEditable());
    else await locator.click(trial);
    if (action === "check") await locator.check(trial);
    return true;
  } catch {
    return false;
  }
}

/** Generates a page object with `--explore` on the first set of data, and tries every path on the second. */
export async function measureSurvival(browser, server, entry) {
  const { exitCode, stdout: source, stderr } = await runCodegen(["page", server.urlOf(entry, 0), "--explore"]);
  if (exitCode !== 0) throw new Error(stderr);
  const submitted = server.submitted();
  const page = await browser.newPage();
  const pageObject = await instantiate(source, page);
  const tree = pageObject[locatorTree]();
  const paths = [...tree.paths()];
  const isMarked = (path, mark) => tree.chain(path).some(({ definition }) => definition[mark]);
  const locate = (path) => pageObject.getNestedLocator(path);
  /** The control that opens a path's popup. */
  const openerOf = (path) =>
    tree.chain(path)[tree.chain(path).findLastIndex(({ definition }) => definition.portal) - 1]?.name;
  const [survives, passes, shown] = [new Map(), new Map(), new Set()];

  async function open(steps, set = 0) {
    await page.goto(server.urlOf(entry, set));
    await still(page);
    for (const step of steps) {
      await step.first().click({ timeout: 5000 });
      await still(page);
    }
  }

  /** Tries the paths that match in the present state and in none before it, and returns them. */
  async function tryPaths(wanted) {
    const note = (path, isAfter) =>
      locate(path).evaluateAll(compare, {
        path,
        isAfter,
        many: isMarked(path, "many"),
        optional: isMarked(path, "optional"),
      });
    const present = [];
    for (const path of wanted.filter((path) => !survives.has(path))) {
      const isOpen = !isMarked(path, "optional") || (await locate(path).first().isVisible());
      if (isOpen && (await note(path, false))) present.push(path);
    }
    for (const text of entry.hidden) {
      const texts = page.getByText(text, { exact: true }).or(page.getByLabel(text)).or(page.getByPlaceholder(text));
      const hasPath = (all) =>
        all.some((element) =>
          Object.values(globalThis.notes ?? {})
            .flat()
            .some(
              ({ element: match }) =>
                [element, element.parentElement, element.parentElement?.parentElement].includes(match) ||
                match.getRootNode().host === element,
            ),
        );
      if (await texts.filter({ visible: true }).evaluateAll(hasPath)) shown.add(text);
    }
    for (const path of present.filter((path) => CONTROL.test(path)))
      passes.set(path, await passesTrial(locate(path).first()));
    await page.mouse.move(0, 0);
    await page.evaluate(() => globalThis.showSet(1));
    await still(page);
    for (const path of present) survives.set(path, await note(path, true));
    return present;
  }

  async function tryState(steps, opener) {
    const isOpen = await open(steps).then(
      () => true,
      () => false,
    );
    const present = isOpen ? await tryPaths(paths.filter((path) => openerOf(path) === opener)) : [];
    for (const path of present.filter((path) => paths.some((other) => openerOf(other) === path)))
      await tryState([...steps, locate(path)], path);
  }

  try {
    await open([]);
    const reach = await reachOf(pageObject, paths);
    await tryState([]);
    for (const text of [entry.reveal, "Settings"]) {
      await open([]);
      const control = page.getByText(text, { exact: true }).filter({ visible: true });
      if ((await control.count()) > 0) await tryState([control]);
    }
    await open([], 1);
    const failing = (await audit(pageObject, { timeout: 100_000 })).entries.filter(
      ({ status }) => !/^(ok|absent)$/.test(status),
    );
    const lost = paths.filter((path) => !survives.get(path) || failing.some((other) => other.path === path));
    const tried = [...passes].filter(([, result]) => result !== undefined);
    return {
      source,
      stderr,
      submitted,
      ...reach,
      paths: paths.length,
      lost,
      indexed: paths.filter((path) =>
        tree
          .chain(path)
          .at(-1)
          .definition.steps.some(({ kind }) => kind === "nth"),
      ),
      neverMatched: paths.filter((path) => !survives.has(path)),
      controls: tried.length,
      unusable: tried.filter(([, result]) => !result).map(([path]) => path),
      hidden: entry.hidden.length,
      unopened: entry.hidden.filter((text) => !shown.has(text)),
    };
  } finally {
    await page.close();
  }
}
