import { writeFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "@playwright/test";
import { RedactReporter } from "@pomkit/redact";

test("cleans an output folder", async () => {
  const testInfo = test.info();
  const file = testInfo.outputPath("login.txt");
  writeFileSync(file, "Signed in with hunter2");
  const reporter = new RedactReporter({ redact: "hunter2" });
  const projects = [{ outputDir: testInfo.outputDir, use: {} }];
  await reporter.preprocess({
    config: { projects, reporter: [[createRequire(import.meta.url).resolve("@pomkit/redact")]] },
  });
  await reporter.onEnd();
  await reporter.onExit();
  expect(readFileSync(file, "utf8")).toBe("Signed in with [redacted]");
});
