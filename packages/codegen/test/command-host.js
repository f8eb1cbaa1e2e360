// A process that runs the built `pomkit-codegen` again and again, with one Playwright and one Chromium. Loading and
// starting those two is most of what a command costs.
import { chromium } from "@playwright/test";
import { launchOptions } from "@pomkit/test-support/chromium";

const COMMAND = new URL("../dist/cli/pomkit-codegen.js", import.meta.url).href;

const browser = await chromium.launch(launchOptions());
const [closeBrowser, exit] = [browser.close.bind(browser), process.exit];
chromium.launch = async () => browser;
browser.close = async () => void (await Promise.all(browser.contexts().map((context) => context.close())));
// The command exits without a code a moment after its work. It exits with one only for help, or for a bad flag.
process.exit = (code) => {
  if (code !== undefined) throw new Error(`The command exited with ${code}. Test that with runCodegen.`);
};

let printed = { stdout: "", stderr: "" };
for (const stream of ["stdout", "stderr"]) {
  process[stream].setMaxListeners(0).write = (text) => {
    printed[stream] += text;
    return true;
  };
}

let runs = 0;
process.on("message", async ({ args, cwd }) => {
  printed = { stdout: "", stderr: "" };
  process.argv = [process.execPath, "pomkit-codegen", ...args];
  process.exitCode = 0;
  process.chdir(cwd);
  // A module runs once for each URL.
  await import(`${COMMAND}?run=${++runs}`).catch((error) => {
    console.error(error);
    process.exitCode = 1;
  });
  process.send({ exitCode: process.exitCode, ...printed });
});
process.on("disconnect", () => closeBrowser().finally(() => exit(0)));
process.send("ready");
