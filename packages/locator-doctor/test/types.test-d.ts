import type { Page } from "@playwright/test";
import { audit, diagnose, expect, type AuditStatus } from "@pomkit/locator-doctor";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { expectTypeOf, test } from "vitest";

declare const page: Page;
const { registry } = createRegistryWithAccessors<"main">(page);

test("diagnose takes the target's own paths", async () => {
  expectTypeOf((await diagnose(registry, "main")).brokenAt).toEqualTypeOf<string | undefined>();
  await diagnose(registry.getLocatorSchema("main"), "main");
  // @ts-expect-error not one of its paths
  await diagnose(registry, "mian");
});

test("the audit and its matcher take what has locators, and not a Locator", async () => {
  expectTypeOf((await audit(registry)).entries[0]!.status).toEqualTypeOf<AuditStatus>();
  await expect(registry).toHaveValidLocators({ under: "main" });
  expectTypeOf(expect(page.locator("main"))).not.toHaveProperty("toHaveValidLocators");
});
