export { bodiesOf, DIAGNOSIS_ATTACHMENT, diagnosesIn, PROTOCOL_VERSION } from "./attachments";
export { usedLinksIn, USES_ATTACHMENT, type DiagnosisRecord } from "./attachments";
export { isSilent, type Message, type Use } from "./calls";
export { digestOfLine } from "./line-digest";
export { doubtsFor } from "./links";
export type * from "./links";
export { FIX_VARIABLE } from "./worker";
export type * from "./worker";
