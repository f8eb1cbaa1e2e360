import { readdirSync, readFileSync, rmSync } from "node:fs";
import { playwrightCli, printHeading, printRow, runNode } from "./measure.js";

const folder = ".scratch/breakage";
rmSync(folder, { recursive: true, force: true });
runNode(playwrightCli, "test", "--config", "breakage");
const cases = readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(`${folder}/${file}`, "utf8")));

const removed = cases.filter(({ way }) => way === "removed");
// A hidden element is blamed, and gets no suggestion, since none could be clicked.
const existing = cases.filter(({ way }) => way !== "removed" && way !== "hidden");

function printShare(title, among, counts, target, isMet) {
  const [whole, alone] = ["whole", "alone"].map((view) => among.filter((entry) => counts(entry[view])).length);
  const share = (count) => `${count} of ${among.length} (${((100 * count) / among.length).toFixed(1)}%)`;
  printRow([title, share(whole), share(alone), target], isMet(whole / among.length));
}

printHeading("Doctor: one link broken at a time", ["Result", "Whole page object", "The chain alone", "Target"]);
printShare(
  "The right link is blamed",
  cases,
  ({ blamed }) => blamed,
  "100%",
  (share) => share === 1 && cases.length >= 100,
);
printShare(
  "The first suggestion is the element",
  existing,
  ({ isIt }) => isIt,
  "≥ 90%",
  (share) => share >= 0.9,
);
for (const way of new Set(existing.map((entry) => entry.way))) {
  printShare(
    `… ${way}`,
    existing.filter((entry) => entry.way === way),
    ({ isIt }) => isIt,
    "",
    () => true,
  );
}
printShare(
  "A removed element gets a suggestion",
  removed,
  ({ suggested }) => suggested,
  "≤ 5%",
  (share) => share <= 0.05,
);

printHeading("Misses", ["Page", "Link", "Change", "Blamed", "First suggestion"]);
for (const { page, path, way, whole } of cases) {
  const isMiss = !whole.blamed || (way === "removed" ? whole.suggested : way !== "hidden" && !whole.isIt);
  if (isMiss)
    printRow([
      page,
      `\`${path}\``,
      way,
      whole.blamed ? "that link" : whole.brokenAt,
      whole.suggested ? `\`${whole.suggested}\`` : "none",
    ]);
}
