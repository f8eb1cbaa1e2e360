import { runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";
import { untimed } from "./run";

const spec = String.raw`
import { test } from "@pomkit/report-logger";
test("places", ({ log }) => {
  log.warn("earlier hunter2");
  log.getNewChildLogger("Login").redact("hunter2");
  log.warn({ user: { password: "hunter2" } });
  log.getNewChildLogger("hunter2").warn("hun\x1b[7mter2\x1b[27m and hunter2");
  log.warn(new Error("bad hunter2", { cause: new Error("also hunter2") }));
});
const secrets = {
  quotes: "HEAD'\"\x60\\/.*(TAIL",
  spaces: "HEAD å&=🫐\t\x01TAIL",
  lines: "HEAD" + "a".repeat(60) + "\n" + "b".repeat(60) + "\n  TAIL",
  long: "HEAD" + Array.from({ length: 9000 }, (_, n) => n).join("-") + "TAIL",
};
for (const [name, secret] of Object.entries(secrets)) {
  test(name, ({ log }) => {
    log.redact(secret);
    log.warn(secret);
    log.warn({ nested: { secret } });
    log.warn({ body: JSON.stringify({ secret }) });
    log.warn("%j", { secret });
    log.warn({ error: new Error(secret) });
    log.warn(encodeURIComponent(secret), String(new URLSearchParams({ secret })));
    log.warn({ padded: ".".repeat(9995) + secret });
  });
}
test("patterns", ({ log }) => {
  for (const secret of [/bearer \w+/iy, /q*/, "", "abcd", "cdef", "red"]) log.redact(secret);
  log.warn("1 Bearer one, BEARER two; abcdef; 2");
});
test.describe(() => {
  test.use({ logOptions: { redact: ["hunter2", /\d{4}/] } });
  test("option", ({ log }) => log.warn("hunter2 has pin 1234"));
});
`;

let run: PlaywrightRun;
beforeAll(async () => {
  run = await runPlaywright({ "a.spec.ts": spec });
});

test("a secret is absent from an earlier line, a nested object, a prefix, coloured text and an Error", () => {
  const lines = untimed(run, "places");
  expect(lines.slice(0, 4)).toEqual([
    "WARN  [TestCase] earlier [redacted]",
    "WARN  [TestCase] { user: { password: '[redacted]' } }",
    "WARN  [TestCase -> [redacted]] [redacted] and [redacted]",
    "WARN  [TestCase] Error: bad [redacted]",
  ]);
  expect(lines.join("\n")).toContain("[cause]: Error: also [redacted]");
  expect(lines.join("\n")).not.toContain("hunter2");
});

test.for(["quotes", "spaces", "lines", "long"])("a secret is found when escaped, split or encoded: %s", (title) => {
  expect(run.test(title).errors).toEqual([]);
  const text = untimed(run, title).join("\n");
  expect(text.match(/.{0,20}(HEAD|TAIL).{0,20}/g)).toBeNull();
  expect(text.match(/\[redacted\]/g)).toHaveLength(8);
});

test("every match of a pattern is hidden, overlapping secrets leave nothing, and empty ones hide nothing", () => {
  expect(untimed(run, "patterns")).toEqual(["WARN  [TestCase] 1 [redacted], [redacted]; [redacted]; 2"]);
});

test("logOptions redacts too, and never the times", () => {
  expect(untimed(run, "option")).toEqual(["WARN  [TestCase] [redacted] has pin [redacted]"]);
});
