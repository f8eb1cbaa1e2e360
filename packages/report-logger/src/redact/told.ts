// Cleans, in place, the objects that every later reporter is told of.
import type { Suite, TestCase, TestError, TestResult, TestStep } from "@playwright/test/reporter";
import { cleanData } from "./formats/data";
import { cleanAnnotationType } from "./formats/playwright";
import { cleanCallData } from "./formats/typing";
import { cleanChunk } from "./output";
import type { Secrets } from "./secrets";

export function cleanFields<Holder extends object>(holder: Holder, names: (keyof Holder)[], secrets: Secrets): void {
  for (const name of names) if (holder[name] !== undefined) holder[name] = cleanData(holder[name], secrets);
}

export function cleanError(error: TestError, secrets: Secrets): void {
  const { location, snippet, cause, ...rest } = error;
  Object.assign(error, cleanData(rest, secrets), location && { location });
  if (snippet !== undefined) error.snippet = secrets.clean(snippet, "source");
  if (cause) cleanError(cause, secrets);
}

function cleanAnnotations({ annotations }: Pick<TestStep, "annotations">, secrets: Secrets): void {
  for (const annotation of annotations) {
    // A test may push anything.
    if (typeof annotation.type === "string") annotation.type = cleanAnnotationType(annotation.type, secrets);
    cleanFields(annotation, ["description"], secrets);
  }
}

export function cleanTitles(suite: Suite, secrets: Secrets): void {
  for (const entry of suite.entries()) {
    // "rejects ?token=expired" names no credential, and two such titles must stay two.
    if (entry.type === "test" || entry.type === "describe") entry.title = secrets.clean(entry.title, "source");
    if (entry.type !== "test") cleanTitles(entry, secrets);
  }
}

export function cleanStep(step: TestStep, secrets: Secrets): void {
  if (step.params) step.params = cleanCallData(step.params, secrets);
  cleanFields(step, ["title", "subtitle"], secrets);
  // Playwright's own remembers the title as it came.
  step.titlePath = () => [...(step.parent?.titlePath() ?? []), step.title];
  if (step.error) cleanError(step.error, secrets);
  cleanAnnotations(step, secrets);
}

const stepsOf = ({ steps }: Pick<TestStep, "steps">): TestStep[] => steps.flatMap((step) => [step, ...stepsOf(step)]);

/** All of a result but its attachments. */
export function cleanResult(test: TestCase, result: TestResult, secrets: Secrets): void {
  for (const error of new Set([...result.errors, result.error])) if (error) cleanError(error, secrets);
  for (const chunks of [result.stdout, result.stderr])
    for (const [index, chunk] of chunks.entries()) chunks[index] = cleanChunk(chunk, secrets);
  for (const step of stepsOf(result)) cleanStep(step, secrets);
  cleanAnnotations(test, secrets);
  cleanAnnotations(result, secrets);
}
