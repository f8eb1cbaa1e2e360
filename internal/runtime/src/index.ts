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
export { CallSite, captureCaller, captureStack, framesIn, type SourceLocation } from "./call-site";
export { limitSignal, LONGEST_TIMER, within } from "./deadline";
export { PomkitError, withoutStack, type ErrorCode } from "./error";
export {
  attributeSelector,
  cssString,
  escapeCharacter,
  escapeRegExp,
  printable,
  quoted,
  withoutControls,
} from "./escapes";
export { isInFolder, renameWhenFree } from "./files";
export { codeOf, gistOf, isDocumentGone } from "./foreign-errors";
export { groupBy, prefer } from "./lists";
export { counted, show, withoutCredentials, withoutQuery } from "./show";
export { closest, similarity } from "./similarity";
export { decodeJsonText, encodingOf } from "./text-encoding";
