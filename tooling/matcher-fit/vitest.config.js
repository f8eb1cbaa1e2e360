export { default } from "@pomkit/test-support/vitest-config";
