import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Box, BrokenLink, NamedElement } from "@pomkit/fix-protocol";

/** What lies beside a picture, as JSON. Boxes count from the picture's corner. */
export interface PictureFacts {
  width: number;
  height: number;
  /** In the order of the link's choices. */
  choices: (Box | null)[];
  others: NamedElement[];
}

/** Where the picture of a broken link is. Tests that meet the same share one. */
export function pictureFilesOf(
  folder: string,
  { locator, above, page, choices }: BrokenLink,
): { image: string; facts: string } {
  // Dropping a step is a choice that comes later, and has nothing to outline.
  const shown = choices.filter(({ step }) => step?.kind !== "drop");
  const key = JSON.stringify([locator, above, page, shown.map(({ locator: choice, now }) => [choice, now])]);
  const name = createHash("sha256").update(key).digest("hex").slice(0, 16);
  return { image: join(folder, `${name}.jpg`), facts: join(folder, `${name}.json`) };
}
