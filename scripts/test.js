// Builds and tests everything, or the packages that are named. Turbo skips what has not changed.
import { build, chromium, install, turbo } from "./steps.js";
import { packageNamed, projects, withRunInputs } from "./workspace.js";

const tested = projects.filter(({ manifest }) => manifest.scripts?.test);
const names = process.argv.slice(2);
const chosen = names.length > 0 ? names.map((name) => packageNamed(name, tested)) : tested;

install(withRunInputs(chosen));
build(chosen);
(await chromium()).ensureChromium();
turbo(["test", "--continue", "--output-logs=new-only"], chosen);
