import base from "@pomkit/test-support/vitest-config";

export default {
  test: {
    ...base.test,
    include: ["test/install/*.test.ts"],
    globalSetup: [base.test.globalSetup, "test/install/pack-once.ts"],
    // Each file removes its own folder of projects.
    isolate: true,
    testTimeout: 600_000,
  },
};
