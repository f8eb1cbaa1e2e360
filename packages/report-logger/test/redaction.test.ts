import { PlaywrightReportLogger } from "@pomkit/report-logger";
import { expect, test } from "vitest";

/** The lines that a log attaches, without their times. */
async function attached(write: (log: PlaywrightReportLogger) => void) {
  const log = new PlaywrightReportLogger({ current: "warn", initial: "warn" }, [], "TestCase");
  write(log);
  let text = "";
  await log.attachLogsToTest({ attach: (_, { body }) => (text = body) } as any);
  return text
    .replace(/^\d{4}-\S+Z /gm, "")
    .trimEnd()
    .split("\n");
}

test("a secret is absent from an earlier line, a nested object, a prefix, coloured text and an Error", async () => {
  const lines = await attached((log) => {
    log.warn("earlier hunter2");
    log.getNewChildLogger("Login").redact("hunter2");
    log.warn({ user: { password: "hunter2" } });
    log.getNewChildLogger("hunter2").warn("hun\x1b[7mter2\x1b[27m and hunter2");
    log.warn(new Error("bad hunter2", { cause: new Error("also hunter2") }));
  });
  expect(lines.slice(0, 4)).toEqual([
    "WARN  [TestCase] earlier [redacted]",
    "WARN  [TestCase] { user: { password: '[redacted]' } }",
    "WARN  [TestCase -> [redacted]] [redacted] and [redacted]",
    "WARN  [TestCase] Error: bad [redacted]",
  ]);
  expect(lines.join("\n")).toContain("[cause]: Error: also [redacted]");
  expect(lines.join("\n")).not.toContain("hunter2");
});

test.for([
  ["quotes", "HEAD'\"`\\/.*(TAIL"],
  ["spaces", "HEAD å&=🫐\t\x01TAIL"],
  ["escapes of its own", 'HEAD%41\\n\b\f&amp;" +TAIL'],
  ["lines", `HEAD${"a".repeat(60)}\n${"b".repeat(60)}\n  TAIL`],
  ["long", `HEAD${Array.from({ length: 9000 }, (_, n) => n).join("-")}TAIL`],
] as const)("a secret is found when escaped, split or encoded: %s", async ([, secret]) => {
  const lines = await attached((log) => {
    log.redact(secret);
    log.warn(secret);
    log.warn({ nested: { secret } });
    log.warn({ body: JSON.stringify({ secret }) });
    log.warn("%j", { secret });
    log.warn({ error: new Error(secret) });
    log.warn(encodeURIComponent(secret), String(new URLSearchParams({ secret })));
    log.warn({ padded: ".".repeat(9995) + secret });
  });
  const text = lines.join("\n");
  expect(text.match(/.{0,20}(HEAD|TAIL).{0,20}/g)).toBeNull();
  expect(text.match(/\[redacted\]/g)).toHaveLength(8);
});

test("a short secret is found when escaped, and a long one when cut short or in Base64", async () => {
  const lines = await attached((log) => {
    for (const secret of ['é"1', "correct horse battery staple"]) log.redact(secret);
    log.warn(String.raw`%C3%A9%221 %E9"1 \u00e9\"1, correct horse battery s…`, btoa("correct horse battery staple"));
  });
  expect(lines).toEqual(["WARN  [TestCase] [redacted] [redacted] [redacted], [redacted]… [redacted]"]);
});

test("every match of a pattern is hidden, overlapping secrets leave nothing, and empty ones hide nothing", async () => {
  const lines = await attached((log) => {
    for (const secret of [/bearer \w+/iy, /q*/, "", "abcd", "cdef", "red"]) log.redact(secret);
    log.warn("1 Bearer one, BEARER two; abcdef; 2");
  });
  expect(lines).toEqual(["WARN  [TestCase] 1 [redacted], [redacted]; [redacted]; 2"]);
});
