export { json, text, type CustomCodec, type StorageCodec, type StorageSchema } from "./encoding";
export { test, type SessionStorageFixtures } from "./fixtures";
export { SessionStorage, type SessionStorageOptions } from "./session-storage";
export type { SessionStorageSnapshot } from "./snapshot";
