// Builds and tests everything, or the packages that are named. Turbo skips what has not changed.
import { shareCompiledCode } from "../tooling/test-support/src/node-options.js";
import { runTogether } from "./run.js";
import { build, chromium, install, turboCommand } from "./steps.js";
import { packageNamed, projects, withRunInputs } from "./workspace.js";

const tested = projects.filter(({ manifest }) => manifest.scripts?.test);
const names = process.argv.slice(2);
const chosen = names.length > 0 ? names.map((name) => packageNamed(name, tested)) : tested;

install(withRunInputs(chosen));
shareCompiledCode();
build(chosen);
(await chromium()).ensureChromium();

// The tests of locator-fix take longest, and spend much of that waiting. Turbo would start them last, since they depend
// on the most builds, and the cores would then stand idle.
const isLongest = ({ folder }) => folder === "locator-fix";
const groups = [chosen.filter(isLongest), chosen.filter((each) => !isLongest(each))].filter(({ length }) => length > 0);
await runTogether(groups.map((group) => turboCommand(["test", "--continue", "--output-logs=new-only"], group)));
