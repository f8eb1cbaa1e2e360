export { CallSite, captureCaller, type SourceLocation } from "./call-site";
export { currentTest } from "./current-test";
export { PomkitError, type ErrorCode } from "./error";
export { closest, similarity } from "./similarity";
export { show } from "./show";
