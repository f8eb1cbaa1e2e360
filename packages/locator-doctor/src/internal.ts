// What @pomkit/locator-fix shares with the doctor. It is no API for users, and may change in any release.
export { brokenLinksIn, DIAGNOSIS_ATTACHMENT, FIX_VARIABLE, type BrokenLink } from "./failure/record";
export type { LocatorRecord } from "./memory/format";
export { loadMemory, memoryFolderOf } from "./memory/load";
export { saveRecords } from "./memory/store";
export { projectFolder, sourceFilesIn } from "./plain/project-files";
export { recordsIn } from "./recording/protocol";
export { areOpposed, wordsOf } from "./meaning/words";
