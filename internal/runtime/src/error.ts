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
