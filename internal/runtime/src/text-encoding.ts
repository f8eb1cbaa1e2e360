/** The encoding of a file that starts with ASCII, as JSON does. Without a byte-order mark, a zero byte tells UTF-16. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}

/** The text of a JSON file, or `undefined` if it is not UTF-8 or UTF-16. A code page is never guessed. */
export function decodeJsonText(bytes: Uint8Array): string | undefined {
  try {
    // With `stream`, half a character at the very end is left for the parser to report as a file cut short.
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes, { stream: true });
    return text.slice(0, 2).includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}
