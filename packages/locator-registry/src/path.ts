import { PomkitError, show } from "@pomkit/runtime";

// prettier-ignore
type Whitespace =
  | " " | "\t" | "\n" | "\v" | "\f" | "\r" | "\u0085" | "\u00a0" | "\u1680" | "\u2000" | "\u2001" | "\u2002" | "\u2003"
  | "\u2004" | "\u2005" | "\u2006" | "\u2007" | "\u2008" | "\u2009" | "\u200a" | "\u2028" | "\u2029" | "\u202f"
  | "\u205f" | "\u3000" | "\ufeff";

export type Malformed = "" | `.${string}` | `${string}.` | `${string}..${string}` | `${string}${Whitespace}${string}`;

/** The well-formed members of a union. The compiler works this out once for each union, not once for each call. */
export type Valid<Paths extends string> = Exclude<Paths, Malformed>;

/** `"a.b.c"` gives `"a" | "a.b" | "a.b.c"`. */
type Prefixes<Path extends string, Done extends string = "", Found = never> = Path extends `${infer Head}.${infer Rest}`
  ? Prefixes<Rest, `${Done}${Head}.`, Found | `${Done}${Head}`>
  : Found | `${Done}${Path}`;

/** An intersection would walk all paths for each query, and `Extract` would stop a registry standing in for a smaller one. */
type Among<Path, Paths> = Path extends unknown
  ? ((path: Paths) => void) extends (path: Path) => void
    ? Path
    : never
  : never;

/** The prefixes of a path that are declared. */
export type SubPath<Paths extends string, Path extends string> = Among<Prefixes<Path>, Paths>;

const MAX_SEGMENTS = 100;
const MAX_LENGTH = 4096;
const WELL_FORMED = new RegExp(`^[^\\s\\x85.]+(?:\\.[^\\s\\x85.]+){0,${MAX_SEGMENTS - 1}}$`);

function faultOf(path: unknown): string {
  if (typeof path !== "string") return "a path is a string";
  if (path.length > MAX_LENGTH) return `it has ${path.length} characters, and the limit is ${MAX_LENGTH}`;
  if (path === "") return "it is empty";
  if (/[\s\x85]/.test(path)) return "it contains whitespace";
  const segments = path.split(".");
  if (segments.includes("")) return "it has an empty segment, from a leading, trailing or doubled dot";
  return `it has ${segments.length} segments, and the limit is ${MAX_SEGMENTS}`;
}

export function checkPath(path: unknown): asserts path is string {
  if (typeof path === "string" && path.length <= MAX_LENGTH && WELL_FORMED.test(path)) return;
  const message = `Invalid path ${show(path)}: ${faultOf(path)}. A path looks like "main.form@login.input@user".`;
  throw new PomkitError("POMKIT_INVALID_PATH", message);
}

/** `"a.b.c"` gives `["a", "a.b", "a.b.c"]`. */
export function prefixesOf(path: string): string[] {
  const prefixes: string[] = [];
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) prefixes.push(path.slice(0, dot));
  prefixes.push(path);
  return prefixes;
}
