/** The stable part of an error. Programs may branch on it; messages may be reworded. */
export type ErrorCode = `POMKIT_${string}`;

/** The error that every package throws. Each package holds its own copy, so compare `code`, not the class. */
export class PomkitError extends Error {
  override readonly name: string = "PomkitError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** For advice that Playwright prints, where a stack of our own frames would only hide it. */
export const withoutStack = (code: ErrorCode, message: string): Error =>
  Object.assign(new PomkitError(code, message), { stack: message });
