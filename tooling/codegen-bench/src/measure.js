import { locatorTree } from "@pomkit/locator-registry/core";
import { audit } from "pomkit";
import { instantiate, runCodegen, scratchFile } from "@pomkit/test-support/codegen";

/** What counts as interactive here. It is plain CSS, and shares nothing with the generator. */
const INTERACTIVE = `a[href], button, input, select, textarea, summary, audio[controls], video[controls], [onclick],
  [contenteditable]:not([contenteditable=false]), [tabindex]:not([tabindex^="-"]), [role=button], [role=link],
  [role=checkbox], [role=radio], [role=switch], [role=tab], [role^=menuitem], [role=option], [role=treeitem],
  [role=textbox], [role=searchbox], [role=combobox], [role=slider], [role=spinbutton]`;

/** Runs in the page. Says for each element whether a path reaches it, and leaves out the helpers that nobody operates. */
function reachedAmong(all) {
  const isHelper = (element) => element.matches('[tabindex="-1"]') && element.closest('[aria-hidden="true"]');
  const isCovered = (element) => {
    element.scrollIntoView({ block: "center", behavior: "instant" });
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.getRootNode().elementFromPoint(x + width / 2, y + height / 2) !== element;
  };
  const standIns = ({ labels, parentElement: parent }) => [
    ...(labels ?? []),
    parent,
    parent?.parentElement,
    parent?.parentElement?.parentElement,
  ];
  const isReached = (element) =>
    element.reached ||
    (element.matches("input") && standIns(element).some((other) => other?.reachedAsLeaf) && isCovered(element));
  return all.filter((element) => !isHelper(element)).map((element) => isReached(element) === true);
}

/** Marks what each path matches, then counts the visible interactive elements with and without a mark. */
export async function reachOf(pageObject, paths) {
  for (const path of paths) {
    const isLeaf = /(^|\.)(label|select|checkbox|radio|switch)(@[^.]*)?$/.test(path);
    await pageObject.getNestedLocator(path).evaluateAll((all, isLeaf) => {
      for (const element of all) Object.assign(element, { reached: true }, isLeaf && { reachedAsLeaf: true });
    }, isLeaf);
  }
  const marks = [];
  for (const frame of pageObject.page.frames()) {
    marks.push(...(await frame.locator(INTERACTIVE).filter({ visible: true }).evaluateAll(reachedAmong)));
  }
  return { interactive: marks.length, reached: marks.filter(Boolean).length };
}

/** Audits a generated file on a page that `open` loads, and counts what it reaches. */
export async function tryOut(source, page, open) {
  const pageObject = await instantiate(source, page);
  await open(pageObject);
  const tree = pageObject[locatorTree]();
  const paths = [...tree.paths()];
  const definitions = paths.map((name) => tree.chain(name).at(-1).definition);
  return {
    source,
    audit: await audit(pageObject, { timeout: 100_000 }),
    ...(await reachOf(pageObject, paths)),
    paths: paths.length,
    css: definitions.filter(({ strategy }) => /^(locator|frameLocator|getById)$/.test(strategy.kind)).length,
    indexed: definitions.filter(({ steps }) => steps.some(({ kind }) => kind === "nth")).length,
  };
}

/** Generates the page object of a corpus page, and tries it on a fresh load in another browser. */
export async function measure(browser, origin, { path, stored = {} }) {
  const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
  const storageState = scratchFile("state.json", JSON.stringify({ cookies: [], origins: [{ origin, localStorage }] }));
  const result = await runCodegen(["page", `${origin}/${path}`, "--storage-state", storageState]);
  if (result.exitCode !== 0) throw new Error(result.stderr);

  const page = await browser.newPage({ storageState });
  try {
    return await tryOut(result.stdout, page, ({ navigation }) => navigation.gotoThisPage({ waitUntil: "networkidle" }));
  } finally {
    await page.close();
  }
}
