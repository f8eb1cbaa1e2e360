import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { PomkitError, type ErrorCode } from "./error";

/** A place in a source file. */
export interface SourceLocation {
  file: string;
  line: number;
  column: number;
}

type AnyFunction = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);
type Relay = (method: unknown, self: unknown, args: unknown[]) => unknown;

const INSIDE_PLAYWRIGHT = /^node:|[/\\]node_modules[/\\]playwright(-core)?[/\\]/;
const FRAME = /^\s+at (?:async )?(?:.*? \()??((?:file:\/\/|[A-Za-z]:\\|[/\\]).*):(\d+):(\d+)\)?$/gm;

/**
 * Notes the line that called `callee`, at the cost of a one-frame stack trace. The result is read later, or never:
 * reading applies source maps, which is the slow part.
 */
export function captureCaller(callee: AnyFunction, frames = 1): () => SourceLocation | undefined {
  const stack = captureStack(callee, frames);
  return () => stack()[0];
}

/** The same for that line and its callers. */
export function captureStack(callee: AnyFunction, frames: number): () => SourceLocation[] {
  const trace = captureTrace(callee, frames);
  let places: SourceLocation[] | undefined;
  return () => (places ??= framesIn(trace.stack));
}

function captureTrace(callee: AnyFunction, frames: number): { stack?: unknown } {
  const trace = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = frames;
  Error.captureStackTrace(trace, callee);
  Error.stackTraceLimit = limit;
  return trace;
}

/** The places in a stack trace, innermost first. */
export function framesIn(stack: unknown): SourceLocation[] {
  return Array.from(String(stack).matchAll(FRAME), ([, file = "", line, column]) => ({
    file: file.startsWith("file:") ? fileURLToPath(file) : file,
    line: Number(line),
    column: Number(column),
  }));
}

/** The caller's frame as V8 has it, before any source map. */
function compiledFrame(callee: AnyFunction): NodeJS.CallSite | undefined {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only put back
  const format = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, frames) => frames;
  try {
    const frames = (captureTrace(callee, 10).stack as NodeJS.CallSite[]).filter((frame) => frame.getFileName());
    // A matcher is called by Playwright, and the user's line is further up.
    return frames.find((frame) => !INSIDE_PLAYWRIGHT.test(frame.getFileName() ?? "")) ?? frames[0];
  } finally {
    Error.prepareStackTrace = format;
  }
}

/**
 * The user's line that called one of our asynchronous methods. Make it first thing in that method, before any `await`.
 *
 * Playwright files each browser call under the stack frame that made it, and has no public way to skip a library's
 * frames. So the calls that we make for the user go through a one-line function compiled at the user's position.
 */
export class CallSite {
  readonly #trace: { stack?: unknown };
  readonly #frame: NodeJS.CallSite | undefined;
  #relay: Relay | undefined;

  /** @param callee The function that the user called. It must be on the stack. */
  constructor(callee: AnyFunction) {
    this.#trace = captureTrace(callee, 10);
    this.#frame = compiledFrame(callee);
  }

  /** For the `location` option of a step. */
  get location(): SourceLocation | undefined {
    return framesIn(this.#trace.stack)[0];
  }

  /** A view of a Playwright object whose method calls are reported at this line. Call it at once; never hand it out. */
  on<Target extends object>(target: Target): Target {
    const relay = (this.#relay ??= this.#compileRelay());
    return new Proxy(target, {
      get: (_, key) => {
        const member: unknown = Reflect.get(target, key);
        return typeof member === "function" ? (...args: unknown[]) => relay(member, target, args) : member;
      },
    });
  }

  /** An error whose stack starts at this line. */
  error(code: ErrorCode, message: string, options?: ErrorOptions): Error {
    const error = new PomkitError(code, message, options);
    const frames = String(this.#trace.stack).split("\n").slice(1);
    if (frames.length > 0) error.stack = [`${error.name}: ${message}`, ...frames].join("\n");
    return error;
  }

  #compileRelay(): Relay {
    const beforeCall = "return method.";
    return compileFunction(`${beforeCall}apply(self, args)`, ["method", "self", "args"], {
      filename: this.#frame?.getFileName() ?? "",
      lineOffset: (this.#frame?.getLineNumber() ?? 1) - 1,
      columnOffset: (this.#frame?.getColumnNumber() ?? 1) - 1 - beforeCall.length,
    }) as Relay;
  }
}
