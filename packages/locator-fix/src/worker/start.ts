// The doctor loads this in each of Playwright's workers.
import { readFileSync } from "node:fs";
import type { StartWorker } from "@pomkit/fix-protocol";
import { OnePass } from "./one-pass/one-pass";
import { Recorder } from "./recording/recorder";
import type { WorkerSettings } from "./settings";

export const start: StartWorker = async (doctor, file) => {
  const settings = JSON.parse(readFileSync(file, "utf8")) as WorkerSettings;
  return settings.mode === "record" ? await Recorder.start(doctor) : new OnePass(doctor, settings);
};
