import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { LocatorTree } from "@pomkit/locator-registry/core";
import { warnOfUnknownOptions, type CallSite } from "@pomkit/runtime";
import { currentTest } from "@pomkit/runtime/current-test";
import { checkMemory, memoryFor } from "../memory/source";
import { asOneStep, Probe } from "../page/probe";
import { DocumentReader } from "../suggestions/document-facts";
import { treeOf } from "../page/tree";
import { printingAs } from "../results/text";
import { addSuggestions } from "./advise";
import type { AuditOptions } from "./audit";
import { check } from "./check";
import { markDrifted } from "./drift";
import { isProblem, plan, type AuditResult, type Checked } from "./entries";
import { formatAudit } from "./format";
import { takePicture } from "./picture";

export const AUDIT_TIMEOUT = 30_000;
export const AUDIT_OPTIONS = ["under", "screenshot", "timeout", "memory"];

export async function attachPicture(
  probe: Probe,
  tree: LocatorTree,
  checked: Checked[],
  screenshot: true | string,
): Promise<Buffer> {
  const body = await takePicture(probe, tree, checked);
  if (typeof screenshot === "string") {
    await mkdir(dirname(screenshot), { recursive: true });
    await writeFile(screenshot, body);
  }
  // Unlike attach(), this makes no step that would point into our build.
  currentTest()?.attachments.push({ name: "locator audit", contentType: "image/png", body });
  return body;
}

/** The body of `audit`, which is loaded on its first call. */
export async function runAudit(caller: CallSite, target: unknown, options: AuditOptions): Promise<AuditResult> {
  warnOfUnknownOptions("audit()", options, AUDIT_OPTIONS);
  checkMemory("audit()", options.memory);
  const tree = treeOf(target, "audit()", caller);
  const nodes = plan(tree, options.under);
  const probe = new Probe(caller, options.timeout ?? AUDIT_TIMEOUT);
  const { memory, problems } = memoryFor(options.memory);
  const subject = { probe, tree, root: tree.root(), memory };
  return await asOneStep(`Audit ${tree.label}`, caller, () =>
    DocumentReader.during(probe, async (reader) => {
      const checked = await check(probe, tree.root(), nodes);
      await markDrifted(subject, checked, reader);
      const picture = options.screenshot
        ? { screenshot: await attachPicture(probe, tree, checked, options.screenshot) }
        : {};
      await addSuggestions(subject, checked, reader);
      const entries = checked.map(({ path, status, count, suggestions, removed }) => ({
        path,
        status,
        count,
        suggestions,
        ...(removed && { removed }),
      }));
      const result = { ok: !checked.some(isProblem), entries, ...picture };
      return printingAs(result, () => formatAudit(tree.label, checked, problems));
    }),
  );
}
