import { interleave, median, printHeading, printRatio, printRow, runNode, runTests, scratchFile } from "./measure.js";

const logging = `
import { test } from "pomkit";
for (let round = 0; round < 101; round++) {
  test("ours " + round, ({ log }) => { for (let i = 0; i < 1000; i++) log.warn("Line", i); });
  test("by hand " + round, async ({}, testInfo) => {
    const lines = [];
    for (let i = 0; i < 1000; i++) lines.push(new Date().toISOString() + " WARN [TestCase] Line " + i);
    await testInfo.attach("log", { body: lines.join("\\n"), contentType: "text/plain" });
  });
}`;

/** Both imports are timed in one fresh process, since the second is too small to show between two processes. */
async function importing(extension, load) {
  const source = `(async () => {
    const start = performance.now();
    ${load}("@playwright/test");
    const between = performance.now();
    ${load}("pomkit");
    console.log(JSON.stringify([performance.now() - between, between - start]));
  })();`;
  const file = scratchFile(`import.${extension}`, source);
  const floors = [];
  const sample = () => {
    const [ours, floor] = JSON.parse(runNode(file));
    floors.push(floor);
    return ours;
  };
  const [ours] = await interleave([sample], { rounds: 31, warmUp: 0 });
  const share = (100 * ours) / median(floors);
  const cells = [`${ours.toFixed(1)} ms`, `${median(floors).toFixed(0)} ms`, `${share.toFixed(1)}%`, "≤ 6%"];
  printRow([`\`${load.replace("await ", "")}\` of \`pomkit\`; of Playwright before it`, ...cells], share <= 6);
}

printHeading("Logging and importing");
const results = runTests(logging, 1);
const totalOf = (side) => median(results.filter(({ title }) => title.startsWith(side)).map(({ total }) => total));
printRatio("A test that logs 1,000 lines; one attachment joined by hand", [totalOf("ours"), totalOf("by hand")], 3);
await importing("mjs", "await import");
await importing("cjs", "require");
