// What `pomkit-fix --from` takes for a large run. One real shard of failed tests is copied, under other names.
import { spawnSync } from "node:child_process";
import { createWriteStream, mkdirSync, rmSync } from "node:fs";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import yauzl from "yauzl";
import yazl from "yazl";
import { fixCli, printHeading, printLimit, printRatio, scratchFile, testCommand } from "./measure.js";

const [TESTS, STEPS] = [20, 25];
const spec = `
import { expect, test } from "pomkit";
const save = (page) => page.getByRole("button", { name: "Save order" });
for (let round = 0; round < ${TESTS}; round++)
  test("saves " + round, async ({ page }) => {
    await page.setContent("<h1>Order</h1><button>Save the order</button>");
    for (let step = 0; step < ${STEPS}; step++) await expect(page.getByRole("heading")).toBeVisible();
    await save(page).click({ timeout: 500 });
  });`;
const command = testCommand("reported", spec, { reporter: [["blob", { outputFile: "real.zip" }]] });
spawnSync(process.execPath, command);

const zip = await promisify(yauzl.open)(".scratch/real.zip");
const entry = await new Promise((done) => zip.on("entry", (each) => each.fileName.endsWith(".jsonl") && done(each)));
const events = await text(await promisify(zip.openReadStream.bind(zip))(entry));

/** @param output Lines of output for each test, which make a blob large and tell `pomkit-fix` nothing. */
async function read(output) {
  const folder = ".scratch/blobs";
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const noise = `${JSON.stringify({ method: "onStdIO", params: { data: "x".repeat(1000) } })}\n`.repeat(output * TESTS);
  for (let shard = 0; shard < 2000 / TESTS; shard++) {
    const copy = new yazl.ZipFile();
    copy.addBuffer(Buffer.from(noise + events.replaceAll('"saves ', `"saves ${shard}.`)), "report.jsonl");
    copy.end();
    await pipeline(copy.outputStream, createWriteStream(`${folder}/${shard}.zip`));
  }
  const peak = scratchFile("peak.cjs", 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  const args = ["-r", peak, fixCli, "--from", folder, "--likely", "--json", ...command.slice(2)];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
  const time = performance.now() - start;
  if (JSON.parse(stdout).edits[0]?.tests.length !== 2000)
    throw new Error(`Not the expected result:\n${stdout.slice(0, 2000)}`);
  return { time, memory: Number(stderr) / 1024 };
}

printHeading("Reading a finished run");
const [plain, large] = [await read(0), await read(500)];
printLimit("`--from` the blobs of 2,000 failed tests", plain.time, 10_000);
printRatio("Its peak memory with 1 GB of output in them; with none", [large.memory, plain.memory], 1.25, "MiB");
