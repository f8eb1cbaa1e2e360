import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { TestInfo } from "@playwright/test";
import {
  DIAGNOSIS_ATTACHMENT,
  digestOfLine,
  PROTOCOL_VERSION,
  type BrokenLink,
  type DiagnosisRecord,
  type LinkDiagnosis,
} from "@pomkit/fix-protocol";
import { closedIn, explain } from "../diagnosis/format";
import type { Examination } from "../diagnosis/types";
import { factsOf } from "./link-facts";
import { portable, usersOwn } from "../observer/places";
import type { Subject } from "../observer/subject";
import type { Use } from "../observer/use";

export function linkDiagnosisOf(examination: Examination, use: Pick<Use, "want">): LinkDiagnosis | undefined {
  const { finding, explanation, cause } = examination;
  if (!finding) return undefined;
  const choices = (finding.suggestions ?? []).map(({ locator, now, doubts, step }) => ({ locator, now, doubts, step }));
  const lines = explain(examination, finding).slice(0, choices.length === 0 && finding.fault === "missing" ? 2 : 1);
  const isUnexplained =
    finding.fault === "missing" && finding.brokenText === undefined && (!cause || cause.kind === "pageError");
  const hasNoChoice = choices.length === 0 || (finding.isUnlike === true && !choices[0]?.step);
  return {
    fault: finding.flow === undefined ? finding.fault : "flow",
    explanation: finding.flow ?? explanation ?? [cause?.message ?? [], lines].flat().join(". "),
    choices,
    was: finding.recorded?.was,
    isRemoved: finding.removed,
    isTextBroken: finding.brokenText !== undefined,
    redirect: cause?.kind === "redirect" ? cause.message : undefined,
    searched: finding.hasLookedInside ? closedIn(finding)[0] : undefined,
    cause: cause?.kind,
    mayBeDropped: (use.want === "act" && isUnexplained && hasNoChoice) || undefined,
  };
}

/** One link of a use's locator, with what was made of it. */
export function brokenLinkOf(
  use: Use,
  subject: Subject,
  index: number,
  diagnosis: LinkDiagnosis,
  rootDir: string,
): BrokenLink {
  return {
    ...factsOf(subject, index, use, rootDir),
    ...diagnosis,
    stack: usersOwn(use.stack).map((place) => portable(rootDir, place)),
    purpose: use.purpose,
    call: use.call,
  };
}

function lineAt(file: string, line: number): string {
  try {
    return digestOfLine(readFileSync(file), line);
  } catch {
    return "";
  }
}

export async function attachLinks(testInfo: TestInfo, links: BrokenLink[], cause?: string): Promise<void> {
  const places = links.flatMap(({ origins }) => origins.flatMap(({ stack }) => stack.slice(0, 1)));
  const { rootDir } = testInfo.config;
  const lines = places.map(({ file, line }) => ({ file, line, digest: lineAt(resolve(rootDir, file), line) }));
  const record: DiagnosisRecord = { version: PROTOCOL_VERSION, links, cause, lines };
  await testInfo.attach(DIAGNOSIS_ATTACHMENT, { body: JSON.stringify(record), contentType: "application/json" });
}
