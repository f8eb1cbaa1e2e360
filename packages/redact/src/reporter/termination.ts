/**
 * CI cancels a job with SIGTERM, at which Playwright's runner exits without a word to its reporters, and nothing is
 * cleaned. At SIGINT it stops the tests and ends the run in order, so this passes the one signal on as the other.
 *
 * @param isEnding Whether the tests are over, so that the run only has its reports to finish.
 * @returns The function that stops it.
 */
export function interruptOnSigterm(isEnding: () => boolean): () => void {
  const stop = (): void => void process.off("SIGTERM", onSigterm);
  function onSigterm(): void {
    if (isEnding() || process.emit("SIGINT", "SIGINT")) return;
    // Nothing listens before the run starts, or once it is being stopped. SIGINT would end the process too.
    stop();
    process.kill(process.pid, "SIGTERM");
  }
  process.on("SIGTERM", onSigterm);
  return stop;
}
