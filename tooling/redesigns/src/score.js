import { diagnose } from "@pomkit/locator-doctor";
import { finds, isAbove, mend, onNewRelease, onOldRelease, registryOf, stateOf, timeout, truthOf } from "./releases.js";

async function judge({ fault, removed, suggestions }, link) {
  const [first] = suggestions;
  const rights = await Promise.all(suggestions.map(({ locator }) => finds(locator, truthOf(link))));
  return {
    outcome: first === undefined ? "none" : rights[0] ? "right" : "wrong",
    isAmongChoices: rights.includes(true),
    sure: first?.confidence === "sure",
    saysRemoved: removed === true,
    fault,
    code: first?.code,
  };
}

async function scoreLinks(page, links, memory) {
  const asWritten = registryOf(page, links);
  const faulty = [];
  const rows = [];
  for (const link of links) {
    // The links above are mended first, so that a broken parent counts once and not once for each child.
    const faultyAbove = faulty.filter((other) => isAbove(other, link));
    const registry = registryOf(page, mend(links, faultyAbove));
    const row = { ...link, state: await stateOf(registry, link) };
    if (row.state !== "ok") faulty.push(link);
    let diagnosis;
    if (row.state === "broken") {
      diagnosis = await diagnose(registry, link.path, { timeout });
      row.alone = await judge(diagnosis, link);
      row.remembered = await judge(await diagnose(registry, link.path, { timeout, memory }), link);
    }
    // For blame nothing is mended, and the right link is the outermost one that no longer finds its element.
    if ((await stateOf(asWritten, link)) === "broken") {
      if (faultyAbove.length > 0) diagnosis = await diagnose(asWritten, link.path, { timeout });
      row.blamedRight = diagnosis.brokenAt === (faultyAbove[0] ?? link).path;
    }
    rows.push(row);
  }
  return rows;
}

/** Checks a page object's labels on both releases, and asks the doctor about each path that the new one breaks. */
export async function score(page, suite) {
  const memory = await onOldRelease(page, suite, (recorded) => recorded);
  return onNewRelease(page, suite, () => scoreLinks(page, suite.links, memory));
}
