import { readFileSync, writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

const recordError = ({ message = "", stack, location }) => ({
  message: stripVTControlCharacters(message),
  stack,
  location,
});

const recordStep = ({ title, subtitle, params, category, location, error, steps }) => ({
  title,
  subtitle,
  params,
  category,
  location,
  error: error && recordError(error),
  steps: steps.map(recordStep),
});

function recordAttachment({ name, contentType, body, path }) {
  const bytes = body ?? readFileSync(path);
  return { name, contentType, path, text: bytes.toString(/^text|json/.test(contentType) ? "utf8" : "base64") };
}

/** Writes all that a reporter is told. Playwright's JSON reporter leaves out API steps and step locations. */
export default class RecordingReporter {
  #tests = [];

  constructor({ outputFile }) {
    this.outputFile = outputFile;
  }

  onTestEnd({ title }, { status, retry, duration, errors, steps, attachments, annotations }) {
    this.#tests.push({
      title,
      status,
      retry,
      annotations,
      duration,
      errors: errors.map(recordError),
      steps: steps.map(recordStep),
      attachments: attachments.map(recordAttachment),
    });
  }

  onEnd() {
    writeFileSync(this.outputFile, JSON.stringify(this.#tests));
  }
}
