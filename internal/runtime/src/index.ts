export {
  checkOptions,
  invalidArgument,
  isPage,
  isRegExp,
  isText,
  optionNames,
  reporterOptionsOf,
  warnOfUnknownOptions,
} from "./arguments";
export { CallSite, captureCaller, type SourceLocation } from "./call-site";
export { configuredTimeout, currentTest } from "./current-test";
export { limitSignal, LONGEST_TIMER, within } from "./deadline";
export { PomkitError, type ErrorCode } from "./error";
export { attributeSelector, cssString, escapeCharacter, printable } from "./escapes";
export { codeOf, gistOf, isDocumentGone } from "./foreign-errors";
export { RECORD_VARIABLE } from "./recording";
export { show, withoutQuery } from "./show";
export { closest, similarity } from "./similarity";
export { decodeJsonText, encodingOf } from "./text-encoding";
