import { existsSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type { Box, BrokenLink, CallDiagnosis, Doctor } from "@pomkit/fix-protocol";
import { pictureFilesOf, type PictureFacts } from "../picture-files";
import { isAutomatic } from "./replacements";

const TIMEOUT = 10_000;

/** The viewport or, if the first choice is outside it, a part of the page of that size. The page is not scrolled. */
async function takePicture(
  doctor: Doctor,
  page: Page,
  first: Box | null | undefined,
): Promise<{ image: Buffer; frame: Box }> {
  const readView = (): number[] => [innerWidth, innerHeight, scrollX, scrollY, document.documentElement.scrollHeight];
  const [width = 0, height = 0, left = 0, top = 0, end = 0] = await doctor.ask(
    page,
    (it) => it.evaluate(readView),
    TIMEOUT,
  );
  const isInView = !first || (first.y >= 0 && first.y + Math.min(first.height, height / 2) <= height);
  const y = isInView ? top : Math.round(Math.max(Math.min(top + first.y - height / 3, end - height), 0));
  const part = y === top ? {} : { fullPage: true, clip: { x: left, y, width, height } };
  const image = await doctor.ask(
    page,
    (it) => it.screenshot({ type: "jpeg", quality: 80, scale: "css", ...part }),
    TIMEOUT,
  );
  return { image, frame: { x: 0, y: y - top, width, height } };
}

/** Saves a picture for each link that will be a question. It goes to a folder of the command's, and into no report. */
export async function savePictures(
  { doctor, folder, page }: { doctor: Doctor; folder?: string; page: Page },
  diagnosis: CallDiagnosis,
  links: readonly BrokenLink[],
): Promise<void> {
  if (folder === undefined) return;
  for (const link of links.filter((each) => !isAutomatic(each, each))) {
    const files = pictureFilesOf(folder, link);
    try {
      const elements = existsSync(files.facts) ? undefined : await diagnosis.elementsFor(link);
      if (!elements) continue;
      const { image, frame } = await takePicture(doctor, page, elements.choices[0]);
      const moved = (box: Box): Box => ({ ...box, y: box.y - frame.y });
      const others = elements.others.map((each) => ({ ...each, box: moved(each.box) }));
      const facts: PictureFacts = {
        width: frame.width,
        height: frame.height,
        choices: elements.choices.map((box) => box && moved(box)),
        others: others.filter(({ box }) => box.y < frame.height && box.y + box.height > 0),
      };
      writeFileSync(files.image, image);
      writeFileSync(files.facts, JSON.stringify(facts));
    } catch {
      continue; // A question can be answered without a picture.
    }
  }
}
