/** The encoding of a file that starts with ASCII, as JSON does. Without a byte-order mark, a zero byte tells UTF-16. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}
