// Steps over the tokens of JSON text.
const NUMBER = /-?\d[\d.eE+-]*/y;

export const read = (literal: string): string =>
  literal.includes("\\") ? (JSON.parse(literal) as string) : literal.slice(1, -1);

/** The end of the string that starts here, or `Infinity` if it has none. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return Infinity;
}

/** The end of the object or the array that starts here. */
export function endOfContainer(text: string, start: number): number {
  for (let at = start, depth = 0; ;) {
    const character = text[at];
    at = character === '"' ? endOfString(text, at) : at + 1;
    if (character === "{" || character === "[") depth++;
    else if ((character === "}" || character === "]") && --depth === 0) return at;
  }
}

export function endOfNumber(text: string, start: number): number {
  NUMBER.lastIndex = start;
  return NUMBER.test(text) ? NUMBER.lastIndex : start;
}

/** The end of the last whole field or item in a piece that starts outside of any string, or 0. */
export function endOfJsonPiece(piece: string): number {
  let end = 0;
  for (let at = 0; at < piece.length; at = piece[at] === '"' ? endOfString(piece, at) : at + 1)
    if (piece[at] === ",") end = at + 1;
  return end;
}
