import type { Locator } from "@playwright/test";
import { locate, pageOf, type LocatorTree } from "@pomkit/locator-registry/core";
import type { Probe } from "../page/probe";
import { drawOutlines, type Box, type Outline } from "./draw";
import { isProblem, type Checked } from "./entries";
import { summarise } from "./format";

const MAX_MATCHES = 50;
const MAX_SIDE = 8000;
const MAX_PROBLEMS = 15;

/** The boxes of a locator's matches, relative to the top page's viewport. */
async function boxesOf(probe: Probe, locator: Locator): Promise<Box[]> {
  const { boxes, isInFrame } = await probe.ask(locator, (all) =>
    all.evaluateAll((elements, limit) => {
      const rectangles = elements.slice(0, limit).map((element) => element.getBoundingClientRect());
      return {
        boxes: rectangles.map(({ x, y, width, height }) => ({ x, y, width, height })),
        isInFrame: window !== top,
      };
    }, MAX_MATCHES),
  );
  const shown = boxes.filter(({ width, height }) => width > 0 && height > 0);
  const [first] = shown;
  if (!first || !isInFrame) return shown;
  const onPage = await probe.ask(locator.nth(boxes.indexOf(first)), (element) => element.boundingBox());
  return onPage ? shown.map((box) => ({ ...box, x: box.x + onPage.x - first.x, y: box.y + onPage.y - first.y })) : [];
}

/** A PNG of the whole page with each match outlined and labelled. It is drawn off screen, so the page is not touched. */
export async function takePicture(probe: Probe, tree: LocatorTree, checked: Checked[]): Promise<Buffer> {
  const root = tree.root();
  const page = pageOf(root);
  const found = checked.filter(({ count }) => count > 0);
  const outlines = await Promise.all(
    found.map(async (entry): Promise<Outline> => ({
      label: entry.path.replace(/^[^(]*\./, "") + (entry.count > 1 ? ` ×${entry.count}` : ""),
      isProblem: isProblem(entry),
      boxes: await boxesOf(probe, locate(root, entry.chain)),
    })),
  );
  const clip = { x: 0, y: 0, width: MAX_SIDE, height: MAX_SIDE };
  const shot = await probe.ask(page, (target) =>
    target.screenshot({ fullPage: true, clip, scale: "css", caret: "initial" }),
  );
  const problems = checked.filter(isProblem).map(({ path, status }) => `${status}: ${path}`);
  if (problems.length > MAX_PROBLEMS)
    problems.splice(MAX_PROBLEMS, Infinity, `and ${problems.length - MAX_PROBLEMS} more`);
  const drawing = { png: shot.toString("base64"), title: summarise(tree.label, checked), problems, outlines };
  return Buffer.from(await probe.ask(page, (target) => target.evaluate(drawOutlines, drawing)), "base64");
}
