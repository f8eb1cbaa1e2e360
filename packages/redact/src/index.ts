// Under its name too: with only a default export, the CommonJS build would not have the shape that its types declare.
export { RedactReporter, RedactReporter as default, type RedactReporterOptions } from "./reporter/reporter";
