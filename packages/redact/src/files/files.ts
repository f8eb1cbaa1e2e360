import { createWriteStream, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { gistOf, renameWhenFree } from "@pomkit/runtime";
import { formatOf } from "../formats/format";
import { Learner } from "../secrets/learner";
import { Masker } from "../secrets/masker";
import type { Secrets } from "../secrets/secrets";
import { chunksOf, collect, once, peek, SMALL, type Chunks } from "./chunks";
import { isZip } from "./content";
import type { Item, Outcome } from "./protocol";
import { sourceOf, type Source } from "./source";

const REPORT_DATA = /(?<=data:application\/zip;base64,)[\w+/=]+/;

interface Work {
  source: Source;
  /** Puts the clean content where it belongs. */
  write: () => Promise<Outcome>;
}

class BinarySecret extends Error {}

/** The user named this secret, and overwriting it could leave a file that looks sound and is not. */
function refuse(): never {
  throw new BinarySecret("it holds a secret in binary data");
}

function workOn(item: Item, masker: Masker): Work {
  if (item.kind === "bytes") {
    const source = sourceOf(Buffer.from(item.bytes), { format: formatOf(item.name), onBinarySecret: refuse });
    return { source, write: async () => ({ bytes: await collect(source.masked(masker)) }) };
  }
  if (item.kind === "html") {
    // The HTML reporter reads source files itself, so a secret that is written in one gets past every reporter.
    const html = readFileSync(item.file, "latin1");
    const data = Buffer.from(REPORT_DATA.exec(html)?.[0] ?? "", "base64");
    if (!isZip(data)) throw new Error("its data is not where this release expects it");
    const source = sourceOf(data, { format: "text", packing: "report" });
    const write = async (): Promise<Outcome> => {
      const cleaned = (await collect(source.masked(masker))).toString("base64");
      return await replace(item.file, once(Buffer.from(html.replace(REPORT_DATA, cleaned), "latin1")), source);
    };
    return { source, write };
  }
  const source = sourceOf(item.file, {
    format: formatOf(basename(item.file)),
    onBinarySecret: refuse,
    // A blob's files were cleaned before it took them.
    ...(item.kind === "blob" && { isWanted: (name: string) => name === "report.jsonl" }),
  });
  return { source, write: () => replace(item.to ?? item.file, source.masked(masker), source) };
}

async function showsListedSecret(item: Item, secrets: Secrets): Promise<boolean> {
  let before = "";
  for await (const chunk of chunksOf(item.kind === "bytes" ? Buffer.from(item.bytes) : item.file)) {
    const text = chunk.toString("latin1");
    if (secrets.holdsListed(before + text)) return true;
    before = text.slice(-4096);
  }
  return false;
}

/** Cleans the items together: a credential that is found in one is hidden in all. */
export async function cleanItems(items: Item[], secrets: Secrets): Promise<Outcome[]> {
  const [learner, masker] = [new Learner(secrets), new Masker(secrets)];
  const jobs = items.map((item): { item: Item; work?: Work; outcome: Outcome } => ({ item, outcome: {} }));
  const forEach = async (step: (work: Work, outcome: Outcome) => Promise<unknown>): Promise<void> => {
    for (const job of jobs.filter(({ outcome }) => outcome.error === undefined)) {
      try {
        await step((job.work ??= workOn(job.item, masker)), job.outcome);
      } catch (error) {
        await job.work?.source.close();
        const holdsSecret =
          error instanceof BinarySecret || (await showsListedSecret(job.item, secrets).catch(() => false));
        job.outcome = { error: gistOf(error), holdsSecret };
      }
    }
  };
  await forEach(({ source }) => source.read(learner));
  await forEach(async ({ source, write }, outcome) => {
    if (await source.isDirty(masker))
      Object.assign(outcome, await write(), { isChanged: true, problems: source.problems });
    await source.close();
  });
  return jobs.map(({ outcome }) => outcome);
}

async function replace(file: string, content: Chunks, source: Source): Promise<Outcome> {
  const temporary = `${file}.cleaning`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const { start, all } = await peek(content, SMALL);
    if (start.length <= SMALL) writeFileSync(temporary, start);
    else await pipeline(all, createWriteStream(temporary));
    // Windows would not replace a file that is open.
    await source.close();
    await renameWhenFree(temporary, file);
    return {};
  } finally {
    rmSync(temporary, { force: true });
  }
}
