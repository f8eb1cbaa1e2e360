import type { Step } from "../reading";

/** Playwright would take a last backslash to escape the closing quote, so a space is put after it and cut off again. */
function quote(text: string): string {
  return text.endsWith("\\") ? `substring("${text} ", 1, string-length("${text} ") - 1)` : `"${text}"`;
}

/** XPath has no escapes, so a text with a double quote is joined from parts. */
export function literal(text: string): string {
  return text.includes('"') ? `concat(${text.split('"').map(quote).join(`, '"', `)})` : quote(text);
}

export const hasText = (text: string): string => `[normalize-space(.)=${literal(text)}]`;

export const byIndex = (route: readonly Step[]): string[] => route.map(({ index }) => `*[${index + 1}]`);

export const byTag = (route: readonly Step[]): string[] => route.map(({ tag }) => `*[local-name()=${literal(tag)}]`);

/** The steps from one row to another, which differ when a cell spans rows. */
export function between(from: readonly Step[], to: readonly Step[]): string[] {
  const fork = from.findIndex(({ index }, depth) => index !== to[depth]?.index);
  if (fork < 0) return [];
  const offset = (to[fork]?.index ?? 0) - (from[fork]?.index ?? 0);
  const sideways = `${offset < 0 ? "preceding" : "following"}-sibling::*[${Math.abs(offset)}]`;
  return [...from.slice(fork + 1).map(() => ".."), sideways, ...byIndex(to.slice(fork + 1))];
}

/** Playwright's CSS, which unlike XPath enters shadow roots. */
export function cssPath(route: readonly Step[], isByIndex: (depth: number) => boolean = () => false): string {
  const steps = route.map(({ tag, index }, depth) =>
    isByIndex(depth) || !/^[a-z][\w-]*$/i.test(tag) ? `:nth-child(${index + 1})` : tag,
  );
  return [":scope", ...steps].join(" > ");
}

/** A route in two: as far as it takes CSS to get, and the rest, which is in one tree. */
export function splitAtShadow(route: readonly Step[]): [outer: readonly Step[], inner: readonly Step[]] {
  const end = route.findLastIndex(({ crosses }) => crosses) + 1;
  return [route.slice(0, end), route.slice(end)];
}
