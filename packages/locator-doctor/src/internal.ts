// What the command of @pomkit/locator-fix shares with the doctor. It is no API for users, and may change in any release.
export type { LocatorRecord } from "./memory/format";
export { loadMemory, memoryFolderOf } from "./memory/load";
export { recordKey } from "./memory/merge";
export { saveRecords } from "./memory/store";
export { narrowingArgument } from "./usage/partial-run";
