import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import type { TestResult } from "@playwright/test/reporter";
import { gistOf, isInFolder, show } from "@pomkit/runtime";
import { Cleaner } from "./cleaner";
import { filesIn } from "./places";
import type { Answer, Task } from "./protocol";
import type { Secrets } from "./secrets";

type Attachment = TestResult["attachments"][number];

/** Cleans what a run has written, and removes what it cannot clean. */
export class Written {
  /** A sentence for each thing that was removed. */
  readonly failures: string[] = [];
  readonly #secrets: Secrets;
  readonly #cleaner: Cleaner;
  /** Each clean file, with the number of secrets that were known then. */
  readonly #done = new Map<string, number>();
  #copies: string | undefined;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
    this.#cleaner = new Cleaner(secrets);
  }

  /** @param outputDir The folder whose files are the run's own. Any other file is the user's, and is never changed. */
  cleanAttachment(attachment: Attachment, outputDir: string | undefined): void {
    const { body, path } = attachment;
    attachment.name = this.#secrets.clean(attachment.name);
    let answer: Answer = {};
    if (body) {
      answer = this.#run({ kind: "bytes", bytes: body }, `The attachment ${show(attachment.name)}`);
      if (answer.bytes) attachment.body = Buffer.from(answer.bytes);
    }
    if (path !== undefined && existsSync(path)) {
      if (outputDir !== undefined && isInFolder(outputDir, path)) answer = this.cleanInPlace(path);
      else {
        this.#copies ??= outputDir === undefined ? mkdtempSync(join(tmpdir(), "pomkit-")) : join(outputDir, "redacted");
        const to = join(this.#copies, `${this.#done.size}-${basename(path)}`);
        answer = this.#run({ kind: "file", file: path, to }, `The attachment ${show(attachment.name)}`);
        if (answer.isChanged) this.#done.set((attachment.path = to), this.#secrets.list.length);
      }
    }
    if (answer.error === undefined) return;
    const note = Buffer.from(`This attachment was removed, because its secrets could not be: ${answer.error}.`);
    Object.assign(attachment, {
      name: `${attachment.name} (removed)`,
      contentType: "text/plain",
      path: undefined,
      body: note,
    });
  }

  cleanInPlace(file: string, kind: "file" | "blob" | "html" = "file"): Answer {
    const answer = this.#run({ kind, file, to: file }, `The file ${show(relative(".", file))}`);
    if (answer.error !== undefined) rmSync(file, { force: true });
    this.#done.set(file, this.#secrets.list.length);
    return answer;
  }

  /** Cleans the files that no test attached, or that were cleaned before the last secret was known. */
  cleanFolder(folder: string): void {
    for (const file of filesIn(folder)) if (this.#done.get(file) !== this.#secrets.list.length) this.cleanInPlace(file);
  }

  stop(): void {
    this.#cleaner.stop();
  }

  #run(task: Task, subject: string): Answer {
    if (this.#secrets.list.length === 0) return {};
    let answer: Answer;
    try {
      answer = this.#cleaner.run(task);
    } catch (error) {
      answer = { error: gistOf(error) };
    }
    if (answer.error === undefined) return answer;
    const error = this.#secrets.clean(answer.error).replace(/\.$/, "");
    this.failures.push(`${subject} was removed, because its secrets could not be: ${error}.`);
    return { error };
  }
}
