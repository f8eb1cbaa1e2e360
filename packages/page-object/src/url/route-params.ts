type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** The marks that end a parameter's name in ordinary routes. */
type NameEnds = ["/", "{", "}", ":", "*", "#", ".", "-", ",", ";", "@", "~", "=", "&", "\\", " "];

type NameAt<Text extends string, Ends = NameEnds> = Ends extends [infer Mark extends string, ...infer Rest]
  ? NameAt<Before<Text, Mark>, Rest>
  : Text;

type Names<Pattern extends string, Sign extends string> = Pattern extends `${infer Head}${Sign}${infer Rest}`
  ? (Head extends `${string}\\` ? never : NameAt<Rest>) | Names<Rest, Sign>
  : never;

/** Drops the optional `{…}` groups, innermost first. */
type WithoutGroups<Pattern extends string> = Pattern extends `${infer Head}{${infer Rest}`
  ? WithoutGroups<Rest> extends `${string}}${infer Tail}`
    ? `${Head}/${Tail}`
    : Pattern
  : Pattern;

type AllNames<Pattern extends string> = Names<Pattern, ":"> | Names<Pattern, "*">;
type RequiredNames<Pattern extends string> = AllNames<WithoutGroups<Pattern>>;
type ValueOf<Pattern extends string, Name, Value> = Name extends Names<Pattern, "*"> ? Value[] : Value;
type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] };

/** A route's parameters by name. A `*wildcard` is a list of segments, and those in `{…}` are optional. */
export type RouteParams<Pattern extends string, Value> = string extends Pattern
  ? Record<string, Value | Value[] | undefined>
  : Flat<
      { [Name in RequiredNames<Pattern>]: ValueOf<Pattern, Name, Value> } & {
        [Name in Exclude<AllNames<Pattern>, RequiredNames<Pattern>>]?: ValueOf<Pattern, Name, Value>;
      }
    >;
