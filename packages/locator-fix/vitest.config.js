import base from "@pomkit/test-support/vitest-config";

// These tests spend much of their time waiting for a locator to time out.
export default { test: { ...base.test, maxWorkers: 3 } };
