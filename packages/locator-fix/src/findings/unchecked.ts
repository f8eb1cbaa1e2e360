// A process that is killed cannot take its edits back. So it notes them first, and the next one says that they are unchecked.
import type { PlannedEdit } from "../plan/propose";
import { placeOf, shortPath } from "../source/project";
import { digestOf, digestOfFile } from "./digest";
import type { StateFolder } from "./folder";

interface Note {
  file: string;
  line: number;
  /** Of the file before the edit. */
  digest: string;
}

const FILE = "unchecked.json";

export function noteUnchecked(folder: StateFolder, mends: readonly PlannedEdit[]): void {
  const notes = mends.map((mend): Note => ({ ...placeOf(mend), digest: digestOf(mend.file.original.bytes) }));
  folder.write(FILE, JSON.stringify(notes));
}

export const forgetUnchecked = (folder: StateFolder): void => folder.remove(/^unchecked\.json$/);

/** A sentence about the edits that an earlier command left behind, if it left any. */
export function warningOfUnchecked(folder: StateFolder): string[] {
  const notes = folder.read(FILE);
  const left = Array.isArray(notes)
    ? (notes as Note[]).filter(({ file, digest }) => digestOfFile(file) !== digest)
    : [];
  const places = [...new Set(left.map(({ file, line }) => `${shortPath(file)}:${line}`))];
  const start = "An earlier pomkit-fix --write was killed, and left edits that are unchecked";
  return places.length > 0 ? [`${start}: ${places.join(", ")}. Read them, or take them back.`] : [];
}
