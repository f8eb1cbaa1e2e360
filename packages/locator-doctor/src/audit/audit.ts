import type { HasLocatorTree } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import type { LocatorMemory } from "../memory/format";
import type { AuditResult } from "./entries";

/** The options of `audit`. */
export interface AuditOptions {
  /** Checks only this path and those under it. */
  under?: string;
  /** Takes a picture with each match outlined, and attaches it to the running test. A string is a file to save it in too. */
  screenshot?: boolean | string;
  /** In milliseconds. The default is 30,000, and `0` is no limit. */
  timeout?: number;
  /** What `remember` returned while the locators worked. The default is the project's `locator-memory/` folder. */
  memory?: LocatorMemory;
}

/**
 * Checks every path of a page object, a registry or a component against the page as it is now.
 *
 * `screenshot: true` attaches a picture of the page with each match outlined and labelled, and returns it as
 * `screenshot`. A string saves it to that file too. The picture is drawn off screen, and the page is not touched.
 *
 * @example
 * console.log(await audit(checkoutPage, { under: "main.billing" }));
 */
export async function audit(target: HasLocatorTree, options: AuditOptions = {}): Promise<AuditResult> {
  const caller = new CallSite(audit);
  return (await import("./run")).runAudit(caller, target, options);
}
