import { format, inspect } from "node:util";
import { PlaywrightReportLogger, type LogEntry, type LogLevel } from "@pomkit/report-logger";
import { errorOf, runNode } from "@pomkit/test-support";
import { describe, expect, test } from "vitest";

function create(level: LogLevel = "debug") {
  const entries: LogEntry[] = [];
  const shared = { current: level, initial: level };
  return { entries, shared, log: new PlaywrightReportLogger(shared, entries, "TestCase") };
}

describe("levels", () => {
  test("the shared array gets the lines at or above the level", () => {
    const { log, entries } = create("warn");
    for (const level of ["debug", "info", "warn", "error"] as const) log[level](`a ${level}`);
    expect(entries.map((entry) => ({ ...entry }))).toStrictEqual([
      { timestamp: expect.any(Date), logLevel: "warn", prefix: "TestCase", message: "a warn" },
      { timestamp: expect.any(Date), logLevel: "error", prefix: "TestCase", message: "a error" },
    ]);
  });

  test("children share the level and the entries, and extend the prefix", () => {
    const { log, entries, shared } = create("warn");
    const child = log.getNewChildLogger("LoginPage").getNewChildLogger("Form");
    child.setLogLevel("info");
    expect([shared.current, log.getCurrentLogLevel(), log.getCurrentLogLevelIndex()]).toEqual(["info", "info", 1]);
    expect([log.isCurrentLogLevel("info"), log.isCurrentLogLevel("warn")]).toEqual([true, false]);
    expect((["debug", "info", "error"] as const).map((level) => log.isLogLevelEnabled(level))).toEqual([
      false,
      true,
      true,
    ]);
    child.info("shown");
    log.resetLogLevel();
    child.info("not shown");
    expect(entries).toMatchObject([{ prefix: "TestCase -> LoginPage -> Form", message: "shown" }]);
  });

  test("wrong arguments are refused, and change nothing", async () => {
    const { log, shared } = create("warn");
    const errors = [
      await errorOf(() => log.setLogLevel("warning" as never)),
      await errorOf(() => create("DEBUG" as never)),
      await errorOf(() => new PlaywrightReportLogger("warn" as never, [], "TestCase")),
      await errorOf(() => log.redact(undefined as never)),
      await errorOf(() => log.redact(123456 as never)),
    ];
    expect(errors.map((error) => `${error.code}: ${error.message}`)).toMatchInlineSnapshot(`
      [
        "POMKIT_INVALID_LOG_LEVEL: "warning" is not a log level. Use "debug", "info", "warn" or "error".",
        "POMKIT_INVALID_LOG_LEVEL: "DEBUG" is not a log level. Use "debug", "info", "warn" or "error".",
        "POMKIT_INVALID_ARGUMENT: A logger needs a level, an array and a name: new PlaywrightReportLogger({ current: "warn", initial: "warn" }, [], "TestCase").",
        "POMKIT_INVALID_ARGUMENT: A secret to redact must be a string or a RegExp, but it is undefined. Is an environment variable not set?",
        "POMKIT_INVALID_ARGUMENT: A secret to redact must be a string or a RegExp, but it is of type number.",
      ]
    `);
    expect(shared.current).toBe("warn");
  });
});

describe("values", () => {
  const fail = () => {
    throw new Error("no");
  };
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;

  test.for<[string, [unknown, ...unknown[]]]>([
    ["an object", ["cart", { items: [1n, new Map([["a", 1]])] }]],
    ["an Error with a cause", [new Error("outer", { cause: new Error("inner") })]],
    ["a cycle", ["cycle", cycle]],
    ["a Symbol", [Symbol("id"), undefined, null]],
    ["a throwing getter", ["getter", Object.defineProperty({}, "total", { get: fail, enumerable: true })]],
    ["a format string", ["%s has %d", "cart", 2, "more"]],
    ["a lone percent sign", ["100%% %s"]],
  ])("%s is printed as console.log would", ([, args]) => {
    const { log, entries } = create();
    log.info(...args);
    expect(entries[0]?.message).toBe(format(...args));
  });

  test("logging does not throw where console.log would", () => {
    const { log, entries } = create();
    log.info("custom", { id: 1, [inspect.custom]: fail });
    log.info("%s", { toString: fail });
    log.info("tag", Object.defineProperty({}, Symbol.toStringTag, { get: fail }), "after");
    expect(entries.map((entry) => entry.message)).toEqual([
      expect.stringMatching(/^custom \{\s+id: 1,/),
      "%s { toString: [Function: fail] }",
      "tag [a value that cannot be printed] after",
    ]);
  });
});

describe("limits", () => {
  test("long lines are bounded by their size, and one that is too long is left out whole", () => {
    const { log, entries } = create();
    log.error("x".repeat(4_000_001));
    for (let line = 0; line < 100; line++) log.debug(`${line} ${"x".repeat(1e6)}`);
    expect(entries[0]?.message).toBe("[a message of 4000001 characters was dropped]");
    expect(entries.at(-1)?.message.slice(0, 3)).toBe("99 ");
    expect(entries.length).toBeLessThanOrEqual(17);
  });

  test.for(["debug", "warn"])("a million debug lines fit a small heap at level %s, outside a test", async (level) => {
    const script = `
      const { PlaywrightReportLogger } = require("@pomkit/report-logger");
      const log = new PlaywrightReportLogger({ current: "${level}", initial: "${level}" }, [], "Script");
      const heap = () => (gc(), process.memoryUsage().heapUsed);
      const before = heap();
      for (let line = 0; line < 1e6; line++) log.debug("line", line);
      console.log(heap() - before, log.getCurrentLogLevel());`;
    const { stdout, stderr } = await runNode(["--expose-gc", "--input-type=commonjs", "-e", script], {
      env: { NO_COLOR: "1" },
    });
    expect(stderr).toBe("");
    expect(parseInt(stdout)).toBeLessThan(20e6);
  });
});
