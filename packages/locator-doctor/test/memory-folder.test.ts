import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { audit, diagnose } from "@pomkit/locator-doctor";
import { loadMemory, saveRecords } from "@pomkit/locator-doctor/internal";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { errorOf, test } from "@pomkit/test-support";
import { afterEach, beforeEach, expect } from "vitest";

// Users commit these files, so this one must load in every later release.
const FIXTURE = readFileSync(join(import.meta.dirname, "fixtures/locator-memory-v1.json"), "utf8");
const [pay, note] = JSON.parse(FIXTURE).records;

const home = process.cwd();
const folder = "locator-memory";
const file = join(folder, "checkout.json");

beforeEach(() => {
  process.chdir(mkdtempSync(join(tmpdir(), "pomkit-memory-")));
  mkdirSync(folder);
});

afterEach(() => {
  const project = process.cwd();
  process.chdir(home);
  rmSync(project, { recursive: true });
});

async function checkoutOn(page) {
  await page.setContent(`<form class=order><button>Back</button><button aria-label="Pay now">Pay</button></form>`);
  const { registry } = createRegistryWithAccessors(page, { label: "Checkout" });
  registry.addAll({ form: (l) => l.locator("form"), "form.pay": (l) => l.locator("#b2") });
  return registry;
}

test("the doctor reads the folder, and says what is wrong with a file that it leaves out", async ({ page }) => {
  writeFileSync(file, FIXTURE);
  writeFileSync(join(folder, "newer.json"), `{ "version": 2 }`);
  const checkout = await checkoutOn(page);
  const diagnosis = await diagnose(checkout, "form.pay");
  expect(diagnosis.suggestions).toMatchObject([
    { code: "getByRole('button', { name: 'Pay now' })", confidence: "sure" },
  ]);
  const message =
    "newer.json has format version 2, and this release reads version 1. Upgrade pomkit. The doctor went on without it.";
  expect(String(diagnosis)).toContain(message);
  expect(String(await audit(checkout))).toContain(message);
});

test.for<[string, string | Buffer]>([
  ["as written", FIXTURE],
  ["with a byte-order mark and CRLF", `\ufeff${FIXTURE.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\ufeff${FIXTURE}`, "utf16le")],
  ["after a formatter", JSON.stringify(JSON.parse(FIXTURE), null, "\t")],
])("a file of version 1 loads whole %s, and recording the same again keeps its bytes", async ([, content]) => {
  writeFileSync(file, content);
  expect(await loadMemory(folder)).toEqual({ memory: { version: 1, records: [pay, note] }, problems: [] });
  expect(await saveRecords(folder, [note, pay])).toEqual({ files: [] });
  expect(readFileSync(file)).toEqual(Buffer.from(content));
});

test.for([
  ["", "is empty"],
  [FIXTURE.slice(0, 200), "is damaged: it is not valid JSON"],
  [`<<<<<<< HEAD\n${FIXTURE}`, "has an unresolved merge conflict"],
  ["[]", "is not a locator memory"],
  [FIXTURE.replace("[0,0,0,0]", "null"), `is damaged: record 2 has no valid "element.box"`],
  [FIXTURE.replace(`"version": 1`, `"version": 3`), "has format version 3"],
])("file %# is left out by the doctor, and left as it is by a recording", async ([content, problem]) => {
  writeFileSync(file, content);
  const { memory, problems } = await loadMemory(folder);
  expect([memory.records, problems]).toEqual([[], [expect.stringContaining(`checkout.json ${problem}`)]]);
  const error = await errorOf(() => saveRecords(folder, [{ ...pay, label: "Basket" }, pay]));
  expect(error).toMatchObject({ code: "POMKIT_INVALID_MEMORY", message: expect.stringContaining(problem) });
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["checkout.json"], content]);
});

test("a file over the limit is refused unread, and none is ever written", async () => {
  const records = Array.from({ length: 900 }, (_, index) => ({ ...pay, path: `${index}`.padEnd(10_000) }));
  expect((await errorOf(() => saveRecords(folder, records))).message).toContain("checkout.json would be 8.9 MiB");
  writeFileSync(file, "");
  // Too large for Node to read at all, though it takes no room on the disk.
  truncateSync(file, 3 * 2 ** 30);
  expect((await loadMemory(folder)).problems).toEqual([expect.stringContaining("is 3072.0 MiB, and the limit")]);
});

test("partial runs and shards add up to the same bytes as a whole run, in any order", async () => {
  mkdirSync(join(folder, ".lock"));
  utimesSync(join(folder, ".lock"), 0, 0);
  await Promise.all([saveRecords(folder, [note]), saveRecords(folder, [pay, pay])]);
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["checkout.json"], FIXTURE]);
});

test("an element that has only shifted changes no byte, and one that has changed replaces its record", async () => {
  writeFileSync(file, FIXTURE);
  const withElement = (change) => ({ ...pay, element: { ...pay.element, ...change } });
  const renamed = withElement({ name: "Buy" });
  expect(await saveRecords(folder, [withElement({ box: [70, 90, 40, 20], near: "Sale" }), renamed])).toEqual({
    files: [],
  });
  expect(await saveRecords(folder, [renamed])).toEqual({ files: [file] });
  expect((await loadMemory(folder)).memory.records).toEqual([renamed, note]);
});

test("a label or a URL cannot lead a file out of the folder", async () => {
  await saveRecords(folder, [
    { ...pay, label: "../OrderPage" },
    { ...note, label: "Locator" },
    { ...pay, label: "CON" },
  ]);
  expect(readdirSync(folder)).toEqual(["con-.json", "locators-orders-id.json", "order-page.json"]);
});
