import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { writeScratch } from "@pomkit/test-support";
import { expect, onTestFinished, test, vi } from "vitest";
import { clean, zipOf } from "./clean";
import { unzip } from "./unpack";

const SECRET = "Plum7Otter3Vale";
const noise = (size) => createHash("shake256", { outputLength: size }).update("seed").digest();
const entriesOf = async (zip) => Object.fromEntries(await unzip(zip));
const EVENTS = `{"type":"stdout","text":"${SECRET}"}\n`;

function printed() {
  const spy = vi.spyOn(console, "error").mockReturnValue();
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.join("\n");
}

test("files with no secret stay whole, and the run green, whatever they are", async () => {
  const font = Buffer.from("\0\x01\0\0\0\x14\x01\0 test admin 1234 pass Copyright", "latin1");
  const files = {
    "font.ttf": font,
    "program.wasm": Buffer.from("\0asm test\0t\0e\0s\0t\0 1234"),
    "large.zip": await zipOf({ "inner.zip": await zipOf({ "photos.bin": noise(9 << 20) }), "font.dat": font }),
    "large.gz": gzipSync(Buffer.alloc(9 << 20, "a")),
    "deep.json": Buffer.from("[".repeat(50_000) + "]".repeat(50_000)),
    "page.css": Buffer.from(".admin, .test { width: 1234px }"),
    empty: Buffer.alloc(0),
  };
  const cleaned = await clean(files, { redact: ["test", "admin", "1234", "pass", SECRET] });
  expect(cleaned.isGreen).toBe(true);
  expect(Object.keys(files).filter((name) => !cleaned.files[name]?.equals(files[name]))).toEqual([]);
});

test("an entry that cannot be cleaned gives way to a note, and the rest of the trace is kept", async () => {
  const messages = printed();
  const trace = await zipOf({ "test.trace": EVENTS, "attachments/a": "PK\x03\x04" + SECRET, "attachments/b": "kept" });
  const { files, isGreen } = await clean({ "trace.zip": trace }, { redact: SECRET });
  expect((await unzip(files["trace.zip"]!)).map(([, bytes]) => String(bytes))).toEqual([
    EVENTS.replace(SECRET, "[redacted]"),
    expect.stringMatching(/^This was left out, because it could not be cleaned/),
    "kept",
  ]);
  expect([isGreen, messages()]).toEqual([true, expect.stringMatching(/trace\.zip.*attachments\/a/)]);
});

test("an unreadable archive that shows no secret is removed with a warning, and the run stays green", async () => {
  const messages = printed();
  expect(await clean({ "broken.zip": "PK\x03\x04 cut short" }, { redact: SECRET })).toEqual({
    files: {},
    isGreen: true,
  });
  expect(messages()).toMatch(/broken\.zip" was removed/);
});

test("a user's archive is cleaned at any depth and size, whatever its entries are called", async () => {
  const settings = `{"accessKeyId":"${SECRET}","id":"${SECRET}","type":"${SECRET}"}`;
  const inner = await zipOf({ "report.json": settings, "a.gz": gzipSync(SECRET), "b.png": noise(2 << 20) });
  const { files } = await clean({ "a.zip": await zipOf({ "inner.zip": inner }) }, { redact: SECRET });
  const entries = await entriesOf((await entriesOf(files["a.zip"]))["inner.zip"]);
  expect(String(entries["report.json"])).toBe(settings.replaceAll(SECRET, "[redacted]"));
  expect(String(gunzipSync(entries["a.gz"]!))).toBe("[redacted]");
});

test("in binary data a credential is overwritten where it stands", async () => {
  const form = (password) =>
    `--x\r\nContent-Disposition: form-data; name="password"\r\n\r\n${password}\r\n--x\r\n\0\x01`;
  const { files, isGreen } = await clean({
    "a.bin": Buffer.concat([Buffer.from(`\0\x0f${SECRET}\0\0`), Buffer.from(SECRET, "utf16le")]),
    "b.json": `{"token":"${SECRET}"}`,
    "c.dat": form("abc"),
  });
  expect([isGreen, String(files["a.bin"]), String(files["c.dat"])]).toEqual([
    true,
    `\0\x0f${"*".repeat(15)}\0\0${"*".repeat(29)}\0`,
    form("***"),
  ]);
});

test("JSON stays JSON in UTF-16, and when it is too long to parse", async () => {
  const wide = (text) => Buffer.from(text, "utf16le");
  const long = (token, word) =>
    `[${Array(9000)
      .fill(`{"n":91234,"token":"${token}","a":"${"x,".repeat(500)} ${word}"}`)
      .join()}]`;
  const forms = (token, word) => ({
    le: wide(`\ufeff{"token":"${token}"}`),
    be: wide(`\ufeff{"token":"${token}"}`).swap16(),
    unmarked: wide(`{"token":"${token}"}`),
    long: Buffer.from(long(token, word)),
  });
  const { files } = await clean(forms("abc", "91234"), { redact: "91234" });
  const expected = Object.entries(forms("[redacted]", "[redacted]"));
  expect(expected.filter(([name, bytes]) => !files[name]?.equals(bytes)).map(([name]) => name)).toEqual([]);
});

test("a patch of baselines still applies, and loses a real secret from its changes and its context", async () => {
  const source = (first, second) =>
    [
      `test("admin", {`,
      `fill("${SECRET}");`,
      first,
      "a();",
      `fill("${SECRET}");`,
      "b();",
      second,
      "c();",
      SECRET,
      "",
    ].join("\n");
  const changed = (secret) => source(`heading "admin ${secret}"`, "link");
  const folder = writeScratch({ "a/admin.spec.ts": source("1", "2"), "b/admin.spec.ts": changed(SECRET) });
  const git = (input, ...args) =>
    spawnSync("git", args, { cwd: folder, input, env: { ...process.env, GIT_DIR: "none" } });
  const patch = git("", "diff", "--no-index", "--no-prefix", "a/admin.spec.ts", "b/admin.spec.ts").stdout;
  const { files } = await clean({ "rebaselines.patch": patch }, { redact: ["admin", "test", SECRET] });
  expect(String(files["rebaselines.patch"])).not.toContain(SECRET);
  expect(String(git(files["rebaselines.patch"], "apply", "--directory=a").stderr)).toBe("");
  expect(readFileSync(join(folder, "a/admin.spec.ts"), "utf8")).toBe(changed("[redacted]"));
});

test("a trace that a test took itself names a credential for the files beside it", async () => {
  const network = `{"type":"resource-snapshot","snapshot":{"request":{"cookies":[{"name":"c","value":"${SECRET}"}]}}}\n`;
  const { files } = await clean({
    "a.md": SECRET,
    "b.zip": await zipOf({ "trace.trace": "", "trace.network": network }),
  });
  expect(String(files["a.md"])).toBe("[redacted]");
});
