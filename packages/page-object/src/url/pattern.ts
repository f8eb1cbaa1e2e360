// What a user's RegExp says, read from its source.

/** An escape, a character class, the opening of a group, or one character. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]*>|:))?|[^]/gu;

export const tokensOf = (source: string): string[] => source.match(TOKEN) ?? [];

/** The parts between the `|` that are outside every group. */
export function alternativesOf({ source }: RegExp): string[] {
  const alternatives = [""];
  let depth = 0;
  for (const token of tokensOf(source)) {
    depth += Number(token.startsWith("(")) - Number(token === ")");
    alternatives.push(token === "|" && depth === 0 ? "" : `${alternatives.pop() ?? ""}${token}`);
  }
  return alternatives;
}

/** Without `g` and `y`, which would make one test depend on the last. */
export const stateless = ({ source, flags }: RegExp): RegExp => new RegExp(source, flags.replace(/[gy]/g, ""));

/** A path that starts with a slash starts where the base ends, as a string does. */
export function anchoredAtSlash(pattern: RegExp): RegExp {
  const anchored = alternativesOf(pattern).map((source) =>
    /^(?:\((?:\?:|\?<\w+>)?)*(?:\\\/|\[\\?\/\])/.test(source) ? `^${source}` : source,
  );
  return new RegExp(anchored.join("|"), stateless(pattern).flags);
}

// The query and the hash are offered only to a pattern that names them: /\/login/ is not on "/home?next=/login".
export const namesQuery = ({ source }: RegExp): boolean => /\\\?|\[[^\]^]*\?|(?<!\(\?<?)=/.test(source);
export const namesHash = ({ source }: RegExp): boolean => source.replace(/\[\^.*?\]/g, "").includes("#");
