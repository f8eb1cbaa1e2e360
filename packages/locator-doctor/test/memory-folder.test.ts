import { execFileSync } from "node:child_process";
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

const namesIn = (path) => readdirSync(path).map((name) => name.replace(/\.\w{10}\.json$/, ""));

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
])(
  "a file of an earlier release loads whole %s, and the next recording gives each record a file",
  async ([, content]) => {
    writeFileSync(file, content);
    const whole = { memory: { version: 1, records: [pay, note] }, problems: [] };
    expect(loadMemory(folder)).toEqual(whole);
    await saveRecords(folder, [pay]);
    expect([loadMemory(folder), namesIn(folder)]).toEqual([whole, ["checkout.form-pay", "checkout.note"]]);
  },
);

test("recording the same again keeps the bytes of a file that a formatter or git has rewritten", async () => {
  const [own] = (await saveRecords(folder, [pay])).files;
  const rewritten = `\ufeff${JSON.stringify(JSON.parse(readFileSync(own, "utf8")), null, "\t").replaceAll("\n", "\r\n")}`;
  writeFileSync(own, rewritten);
  expect([await saveRecords(folder, [pay]), readFileSync(own, "utf8")]).toEqual([{ files: [] }, rewritten]);
});

test("two branches that each add records merge in plain git, and the next recording keeps one of a link that both added", async () => {
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.test", ...args], { stdio: "pipe" });
  const commit = async (records) => {
    await saveRecords(folder, records);
    git("add", "-A");
    git("commit", "-m", "Record");
  };
  git("init", "-b", "main");
  await commit([note]);
  for (const [index, branch] of ["one", "two"].entries()) {
    git("checkout", "-b", branch, "main");
    await commit([
      { ...pay, path: branch },
      { ...pay, element: { ...pay.element, box: [index, 0, 9, 9] } },
    ]);
  }
  git("merge", "one");
  await saveRecords(folder, [pay]);
  expect(loadMemory(folder).memory.records.map(({ path }) => path)).toEqual(["form.pay", "note", "one", "two"]);
});

test.for([
  ["field-qwerty", "field-asdfgh", false],
  ["field-qwerty", undefined, false],
  ["b2", "pay-button", true],
])(
  "the id %s and then %s: a record is replaced only if that cannot be a random one",
  async ([one, other, isReplaced]) => {
    const withId = (id) => ({ ...pay, element: { ...pay.element, attributes: { id } } });
    await saveRecords(folder, [withId(one)]);
    expect((await saveRecords(folder, [withId(other)])).files).toHaveLength(Number(isReplaced));
  },
);

test("a disk that refuses the folder gets a sentence", async () => {
  writeFileSync("taken", "");
  expect(await errorOf(() => saveRecords("taken", [pay]))).toMatchObject({
    code: "POMKIT_NOT_WRITTEN",
    message: expect.stringMatching(/^Cannot save the recording in taken: EEXIST/),
  });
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
  const { memory, problems } = loadMemory(folder);
  expect([memory.records, problems]).toEqual([[], [expect.stringContaining(`checkout.json ${problem}`)]]);
  const error = await errorOf(() => saveRecords(folder, [{ ...pay, label: "Basket" }, pay]));
  expect(error).toMatchObject({ code: "POMKIT_INVALID_MEMORY", message: expect.stringContaining(problem) });
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["checkout.json"], content]);
});

test("a file over the limit is refused unread, and none is ever written", async () => {
  const records = [{ ...pay, path: "pay".padEnd(9 * 2 ** 20) }];
  expect((await errorOf(() => saveRecords(folder, records))).message).toContain(".json would be 9.0 MiB");
  writeFileSync(file, "");
  // Too large for Node to read at all, though it takes no room on the disk.
  truncateSync(file, 3 * 2 ** 30);
  expect(loadMemory(folder).problems).toEqual([expect.stringContaining("is 3072.0 MiB, and the limit")]);
});

test("partial runs and shards add up to the same bytes as a whole run, in any order", async () => {
  mkdirSync(join(folder, ".lock"));
  utimesSync(join(folder, ".lock"), 0, 0);
  await Promise.all([saveRecords(folder, [note]), saveRecords(folder, [pay, pay])]);
  await saveRecords("whole", [pay, note]);
  const contentsOf = (path) => readdirSync(path).map((name) => [name, readFileSync(join(path, name), "utf8")]);
  expect(contentsOf(folder)).toEqual(contentsOf("whole"));
});

test("an element that has only shifted changes no byte, and one that has changed replaces its record", async () => {
  const [own] = (await saveRecords(folder, [pay, note])).files;
  const withElement = (change) => ({ ...pay, element: { ...pay.element, ...change } });
  const renamed = withElement({ name: "Buy" });
  expect(await saveRecords(folder, [withElement({ box: [70, 90, 40, 20], near: "Sale" }), renamed])).toEqual({
    files: [],
  });
  expect(await saveRecords(folder, [renamed])).toEqual({ files: [own] });
  expect(loadMemory(folder).memory.records).toEqual([renamed, note]);
});

test("a label or a URL cannot lead a file out of the folder", async () => {
  await saveRecords(folder, [
    { ...pay, label: "../OrderPage" },
    { ...note, label: "Locator" },
    { ...pay, label: "CON" },
  ]);
  expect(namesIn(folder).map((name) => name.split(".")[0])).toEqual(["con-", "locators-orders-id", "order-page"]);
});
