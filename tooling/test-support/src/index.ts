export { sharedPageTest, test } from "./browser-test";
export { errorOf } from "./error-of";
export { allSteps, runPlaywright, type PlaywrightRun, type ReportedStep, type ReportedTest } from "./playwright-run";
export { runNode, writeScratch } from "./scratch";
export { secondCopyOf } from "./second-copy";
export { serve, type Server } from "./server.js";
export { typeCheck } from "./type-check";
export { warningsOf } from "./warnings-of";
