// What @pomkit/locator-fix shares with the doctor. It is no API for users, and may change in any release.
export { digestOfLine } from "./line-digest";
export type { LocatorRecord } from "./memory/format";
export { loadMemory, memoryFolderOf } from "./memory/load";
export { saveRecords } from "./memory/store";
export { diagnosesIn, FIX_VARIABLE, recordsIn, usedLinksIn, WENT_ON } from "./protocol";
export type { BrokenLink, FixSettings, LinkFacts, Origin, UsedLink } from "./protocol";
export { dropsAState } from "./meaning/state";
export { areOpposed, wordsOf } from "./meaning/words";
export { mayBeSerial } from "./serial";
export { narrowingArgument } from "./usage/partial-run";
