// Visits the objects that every later reporter is told of, and changes them in place.
import type { FullConfig, Suite, TestCase, TestError, TestResult, TestStep } from "@playwright/test/reporter";
import { visitData } from "../formats/data";
import { Events, visitAnnotationType } from "../formats/playwright";
import { visitCallData } from "../formats/typing";
import type { Visitor } from "../secrets/visitor";
import { visitChunk } from "./output";

function visitFields<Holder extends object>(holder: Holder, names: (keyof Holder)[], visitor: Visitor): void {
  for (const name of names) if (holder[name] !== undefined) holder[name] = visitData(holder[name], visitor);
}

export function visitError(error: TestError, visitor: Visitor): void {
  const { location, snippet, cause, ...rest } = error;
  Object.assign(error, visitData(rest, visitor), location && { location });
  if (snippet !== undefined) error.snippet = visitor.visit(snippet, "source");
  if (cause) visitError(cause, visitor);
}

function visitAnnotations({ annotations }: Pick<TestStep, "annotations">, visitor: Visitor): void {
  for (const annotation of annotations) {
    // A test may push anything.
    if (typeof annotation.type === "string") annotation.type = visitAnnotationType(annotation.type, visitor);
    visitFields(annotation, ["description"], visitor);
  }
}

export function visitTitles(suite: Suite, visitor: Visitor): void {
  for (const entry of suite.entries()) {
    // "rejects ?token=expired" names no credential, and two such titles must stay two.
    if (entry.type === "test" || entry.type === "describe") entry.title = visitor.visit(entry.title, "source");
    if (entry.type !== "test") visitTitles(entry, visitor);
  }
}

export function visitStep(step: TestStep, visitor: Visitor): void {
  if (step.params) step.params = visitCallData(step.params, visitor);
  visitFields(step, ["title", "subtitle"], visitor);
  // Playwright's own remembers the title as it came.
  step.titlePath = () => [...(step.parent?.titlePath() ?? []), step.title];
  if (step.error) visitError(step.error, visitor);
  visitAnnotations(step, visitor);
}

const stepsOf = ({ steps }: Pick<TestStep, "steps">): TestStep[] => steps.flatMap((step) => [step, ...stepsOf(step)]);

/** All of a result but its attachments. */
export function visitResult(test: TestCase, result: TestResult, visitor: Visitor): void {
  for (const error of new Set([...result.errors, result.error])) if (error) visitError(error, visitor);
  for (const chunks of [result.stdout, result.stderr])
    for (const [index, chunk] of chunks.entries()) chunks[index] = visitChunk(chunk, visitor);
  for (const step of stepsOf(result)) visitStep(step, visitor);
  visitAnnotations(test, visitor);
  visitAnnotations(result, visitor);
}

/** The JSON reporter prints all of the configuration, with our own option and each web server's environment in it. */
export function visitConfig(config: FullConfig, visitor: Visitor): void {
  const given = { ...config, projects: config.projects.map((project) => ({ ...project })) };
  const { projects, ...rest } = new Events(visitor).visit(given) as FullConfig;
  Object.assign(config, rest);
  for (const [index, project] of config.projects.entries()) Object.assign(project, projects[index]);
}
