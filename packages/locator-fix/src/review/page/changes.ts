import { element } from "./dom";

const piecesOf = (text: string): string[] => text.match(/\s+|[\p{L}\p{M}\d]+|./gsu) ?? [];

/** A text, with the words marked that lie between what it shares with another at either end. */
export function withChangesMarked(text: string, other: string | undefined, tag: "del" | "ins"): (Node | string)[] {
  if (other === undefined) return [text];
  const [own, theirs] = [piecesOf(text), piecesOf(other)];
  const most = Math.min(own.length, theirs.length);
  let [start, end] = [0, 0];
  while (start < most && own[start] === theirs[start]) start++;
  while (end < most - start && own.at(-1 - end) === theirs.at(-1 - end)) end++;
  const changed = own.slice(start, own.length - end).join("");
  return [own.slice(0, start).join(""), changed && element(tag, {}, changed), own.slice(own.length - end).join("")];
}

/** A unified diff, with each file's name above its lines. */
export function diffView(diff: string): HTMLElement {
  const lines = diff.replace(/\n$/, "").split(/\r?\n/);
  const rows = lines.flatMap((line, index) => {
    if (/^\+\+\+ b\//.test(line) && lines[index - 1]?.startsWith("--- a/"))
      return element("div", { class: "file" }, line.slice(6));
    if (/^(--- a\/|@@|\\)/.test(line)) return [];
    const [sign, text] = [line.charAt(0), line.slice(1)];
    const check = lines[sign === "-" ? index + 1 : index - 1];
    const other = check?.startsWith(sign === "-" ? "+" : "-") ? check.slice(1) : undefined;
    if (sign === " ") return element("div", {}, `  ${text}`);
    return element(
      "div",
      { class: sign === "-" ? "removed" : "added" },
      `${sign} `,
      withChangesMarked(text, other, sign === "-" ? "del" : "ins"),
    );
  });
  return element("div", { class: "diff" }, rows);
}
