import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, sep } from "node:path";
import type { TestResult } from "@playwright/test/reporter";
import { gistOf, groupBy, isInFolder, show } from "@pomkit/runtime";
import { Cleaner } from "../files/cleaner";
import type { Item, Outcome } from "../files/protocol";
import { visitAttachmentName } from "../formats/playwright";
import { clean } from "../secrets/clean";
import { Masker } from "../secrets/masker";
import type { Secrets } from "../secrets/secrets";
import { filesIn } from "./places";

export type Attachment = TestResult["attachments"][number];

/** The thread holds a batch's archives open. */
const BATCH = 100;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Cleans what a run has written, and removes what it cannot clean. */
export class Written {
  /** A sentence for each thing that was removed and fails the run. */
  readonly failures: string[] = [];
  /** The same for what was only unreadable, and showed no secret. */
  readonly warnings = new Set<string>();
  readonly #secrets: Secrets;
  readonly #cleaner: Cleaner;
  /** Each clean file, with the number of listed secrets then. */
  readonly #done = new Map<string, number>();
  /** The user's own files that were clean when a reporter may have noted their paths. */
  readonly #passed = new WeakSet<Attachment>();
  #isBlobStale = false;
  #copies: string | undefined;
  #copyCount = 0;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
    this.#cleaner = new Cleaner(secrets);
  }

  /** @param outputDir The folder whose files are the run's own. Any other file is the user's, and is never changed. */
  cleanAttachments(attachments: Attachment[], outputDir: string | undefined): void {
    const jobs = attachments.flatMap((attachment) => {
      const item = this.#itemOf(attachment, outputDir);
      return item ? [{ attachment, item }] : [];
    });
    const outcomes = this.#run(jobs.map(({ item }) => item));
    for (const attachment of attachments)
      attachment.name = clean(this.#secrets, (visitor) => visitAttachmentName(attachment.name, visitor));
    for (const [index, { attachment, item }] of jobs.entries()) this.#update(attachment, item, outcomes[index] ?? {});
  }

  /** Cleans the files that no test attached, or that were cleaned before the last secret was listed. */
  cleanFolder(folder: string, since: number): void {
    const secrets = this.#secrets;
    const isOfRun = (file: string): boolean => (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) >= since;
    const byTest = groupBy(
      filesIn(folder).filter(isOfRun),
      (file) => relative(folder, dirname(file)).split(sep)[0] ?? "",
    );
    for (const files of byTest) {
      const known = secrets.found.length;
      this.#cleanFiles(files.filter((file) => this.#done.get(file) !== secrets.listed.length));
      // A trace that the test took itself may name what its attachments hold.
      if (secrets.found.length > known) this.#cleanFiles(files.filter(isFile));
    }
  }

  cleanReport(kind: "blob" | "html", file: string): void {
    this.#run([{ kind: kind === "blob" && this.#isBlobStale ? "file" : kind, file }], true);
  }

  stop(): void {
    this.#cleaner.stop();
  }

  #cleanFiles(files: string[]): void {
    for (let start = 0; start < files.length; start += BATCH)
      this.#run(files.slice(start, start + BATCH).map((file) => ({ kind: "file", file })));
  }

  #itemOf({ name, body, path }: Attachment, outputDir: string | undefined): Item | undefined {
    if (body) return { kind: "bytes", name, bytes: body };
    if (path === undefined || !isFile(path)) return undefined;
    const isOwn = (outputDir !== undefined && isInFolder(outputDir, path)) || this.#done.has(path);
    if (isOwn) return { kind: "file", file: path };
    this.#copies ??= outputDir === undefined ? mkdtempSync(join(tmpdir(), "pomkit-")) : join(outputDir, "redacted");
    return { kind: "file", file: path, to: join(this.#copies, `${this.#copyCount++}-${basename(path)}`) };
  }

  #update(attachment: Attachment, item: Item, { bytes, isChanged, error }: Outcome): void {
    if (bytes) attachment.body = Buffer.from(bytes);
    if (item.kind !== "bytes" && item.to !== undefined) {
      if (isChanged) this.#done.set((attachment.path = item.to), this.#secrets.listed.length);
      if (isChanged || error !== undefined) this.#isBlobStale ||= this.#passed.has(attachment);
      else this.#passed.add(attachment);
    }
    if (error === undefined) return;
    const body = Buffer.from(`This attachment was removed, because its secrets could not be: ${error}.`);
    Object.assign(attachment, {
      name: `${attachment.name} (removed)`,
      contentType: "text/plain",
      path: undefined,
      body,
    });
  }

  /** @param isNeeded Their loss fails the run, whatever they held. */
  #run(items: Item[], isNeeded = false): Outcome[] {
    const secrets = this.#secrets;
    if (items.length === 0 || (secrets.version === 0 && !secrets.findsCredentials)) return [];
    let outcomes: Outcome[];
    try {
      outcomes = this.#cleaner.run(items);
    } catch (error) {
      // The thread itself failed. One file must not take the others with it.
      if (items.length > 1) return items.flatMap((item) => this.#run([item], isNeeded));
      outcomes = [{ error: gistOf(error), holdsSecret: true }];
    }
    return items.map((item, index) => {
      const outcome = outcomes[index] ?? {};
      const subject =
        item.kind === "bytes" ? `The attachment ${show(item.name)}` : `The file ${show(relative(".", item.file))}`;
      for (const problem of outcome.problems ?? [])
        this.warnings.add(`${subject} has a note in place of an entry that could not be cleaned: ${problem}.`);
      const isInPlace = item.kind !== "bytes" && item.to === undefined;
      if (isInPlace) this.#done.set(item.file, secrets.listed.length);
      if (outcome.error === undefined) return outcome;
      if (isInPlace) rmSync(item.file, { force: true });
      const error = new Masker(secrets).visit(outcome.error).replace(/\.$/, "");
      const verb = item.kind === "bytes" || isInPlace ? "removed" : "left out of the report";
      const sentence = `${subject} was ${verb}, because its secrets could not be${verb === "removed" ? "" : " removed"}: ${error}.`;
      if (outcome.holdsSecret || isNeeded) this.failures.push(sentence);
      else this.warnings.add(sentence);
      return { error };
    });
  }
}
