// What @pomkit/report-logger shares with the reporter. This is no API.
export { SecretFinder } from "./match/finder";
export { withMarks, withoutColours } from "./match/spans";
export { announceContexts, announceSecrets, LISTENING } from "./reporter/announcement";
