/** What a function throws or rejects with. Fails if it does neither. */
export async function errorOf(action: () => unknown): Promise<Error & { code?: string }> {
  try {
    await action();
  } catch (error) {
    return error as Error;
  }
  throw new Error("Expected an error, but the call succeeded.");
}
