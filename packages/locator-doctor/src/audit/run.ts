import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import type { LocatorTree } from "@pomkit/locator-registry/core";
import { currentTest, warnOfUnknownOptions, type CallSite } from "@pomkit/runtime";
import { examine } from "../diagnosis/examine";
import { asOneStep, Probe, treeOf } from "../probe";
import { printable } from "../text";
import type { AuditOptions } from "./audit";
import { check } from "./check";
import { isProblem, plan, type AuditResult, type Checked } from "./entries";
import { formatAudit } from "./format";
import { takePicture } from "./picture";

export const AUDIT_TIMEOUT = 30_000;
export const AUDIT_OPTIONS = ["under", "screenshot", "timeout"];

/** Adds suggestions to the problems, for as long as the probe has time. */
export async function addSuggestions(probe: Probe, tree: LocatorTree, checked: Checked[]): Promise<void> {
  for (const entry of checked.filter(isProblem)) {
    const { chain } = entry;
    const examination = await examine({ probe, tree, root: tree.root(), chain }).catch(() => undefined);
    if (examination?.finding?.index === chain.length - 1) entry.suggestions = examination.finding.suggestions ?? [];
  }
}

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
  const tree = treeOf(target, "audit()", caller);
  const nodes = plan(tree, options.under);
  const probe = new Probe(caller, options.timeout ?? AUDIT_TIMEOUT);
  return await asOneStep(`Audit ${tree.label}`, caller, async () => {
    const checked = await check(probe, tree.root(), nodes);
    const picture = options.screenshot
      ? { screenshot: await attachPicture(probe, tree, checked, options.screenshot) }
      : {};
    await addSuggestions(probe, tree, checked);
    const entries = checked.map(({ path, status, count, suggestions }) => ({ path, status, count, suggestions }));
    return printable({ ok: !checked.some(isProblem), entries, ...picture }, () => formatAudit(tree.label, checked));
  });
}
