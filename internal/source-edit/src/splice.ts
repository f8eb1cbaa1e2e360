import { escapeCharacter } from "@pomkit/runtime";
import type { SourceFile } from "./source-file";

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** The file's text after some edits, which get its line ends. Insertions at one place keep their order. */
export function applyEdits(file: Pick<SourceFile, "text" | "lineEnd" | "encoding">, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done || end < start || end > file.text.length)
      throw new Error(`The edit at ${start} overlaps another, or the file's end.`);
    // We cannot know which code page it is, so only ASCII is sure to mean the same in it.
    const safe = file.encoding === "latin1" ? text.replace(/[^\0-\x7f]/g, escapeCharacter) : text;
    result += file.text.slice(done, start) + safe.replace(/\r?\n/g, file.lineEnd);
    done = end;
  }
  return result + file.text.slice(done);
}
