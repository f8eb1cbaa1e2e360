import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { TestInfo } from "@playwright/test";
import { formatDefinition, type Chain } from "@pomkit/locator-registry/core";
import { explain } from "../diagnosis/format";
import type { Examination } from "../diagnosis/types";
import { digestOfLine } from "../line-digest";
import { factsOf } from "../link-facts";
import { portable, usersOwn } from "../observer/places";
import type { Subject } from "../observer/subject";
import type { Use } from "../observer/use";
import { DIAGNOSIS_ATTACHMENT, type BrokenLink, type DiagnosisRecord, type Judgement } from "../protocol";
import type { Outcome } from "./examine-use";
import type { Further } from "./look-ahead";

const codesOf = (links: Chain): string[] => links.map(({ definition }) => formatDefinition(definition));

export function judgementOf(examination: Examination, doubt?: string): Judgement | undefined {
  const { finding, notes = [] } = examination;
  const [best] = finding?.suggestions ?? [];
  return (
    finding && {
      fault: finding.fault,
      explanation: notes.find((note) => note.startsWith("The first match")) ?? explain(examination, finding)[0] ?? "",
      suggestion: best && { code: best.code, confidence: best.confidence },
      isRemoved: finding.removed,
      isTextBroken: finding.brokenText !== undefined,
      doubt,
    }
  );
}

/** One link of a use's locator, with what was made of it. */
export function brokenLinkOf(
  use: Use,
  subject: Subject,
  index: number,
  judgement: Judgement,
  rootDir: string,
): BrokenLink {
  return {
    ...factsOf(subject, index, use, rootDir),
    ...judgement,
    above: codesOf(subject.chain.slice(0, index)),
    below: codesOf(subject.chain.slice(index + 1)),
    stack: usersOwn(use.stack).map((place) => portable(rootDir, place)),
    action: use.action,
    after: [],
  };
}

/** The links that were found broken below a mended one. */
export function linksBelow(
  { use, subject, doubt }: Outcome,
  further: readonly Further[],
  rootDir: string,
): BrokenLink[] {
  return further.flatMap(({ examination, after, isAhead }) => {
    const [judgement, index = -1] = [judgementOf(examination, doubt), examination.finding?.index];
    if (!judgement || index < 0) return [];
    const link = brokenLinkOf(use, { ...subject, chain: examination.chain }, index, judgement, rootDir);
    return { ...link, after, isAhead };
  });
}

function lineAt(file: string, line: number): string {
  try {
    return digestOfLine(readFileSync(file), line);
  } catch {
    return "";
  }
}

export async function attachLinks(testInfo: TestInfo, links: BrokenLink[]): Promise<void> {
  const places = links.flatMap(({ origins }) => origins.flatMap(({ stack }) => stack.slice(0, 1)));
  const { rootDir } = testInfo.config;
  const lines = places.map(({ file, line }) => ({ file, line, digest: lineAt(resolve(rootDir, file), line) }));
  const record: DiagnosisRecord = { version: 2, links, lines };
  await testInfo.attach(DIAGNOSIS_ATTACHMENT, { body: JSON.stringify(record), contentType: "application/json" });
}
