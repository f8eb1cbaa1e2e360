import type { Locator } from "@playwright/test";
import type { StrategyArguments, StrategyKind } from "./model/strategies";
import type { Valid } from "./path";

type PlaywrightFilter = Omit<NonNullable<Parameters<Locator["filter"]>[0]>, "has" | "hasNot">;

/** Playwright's filter options, where `has` and `hasNot` may also be a path, which stands for its last link alone. */
export interface FilterOptions<Paths extends string> extends PlaywrightFilter {
  has?: Locator | Valid<Paths>;
  hasNot?: Locator | Valid<Paths>;
}

export type Position = number | "first" | "last";

/** One method for each strategy, with Playwright's arguments. */
export type Strategies<Next> = { readonly [Kind in StrategyKind]: (...args: StrategyArguments[Kind]) => Next };

type Removable<Options> = ({ [Name in keyof Options]?: Options[Name] | null | undefined } & object) | null;

type PatchArguments<Args extends unknown[]> = 2 extends Args["length"]
  ? [value?: Args[0], options?: Removable<Args[1]>] | [options: Removable<Args[1]>]
  : [value?: Args[0]];

/** The same methods as patches: the first argument may be left out, and options merge. */
export type Patches<Next, Kinds extends StrategyKind = StrategyKind> = {
  readonly [Kind in Kinds]: (...args: PatchArguments<StrategyArguments[Kind]>) => Next;
};

/** The calls that may follow a strategy. They apply in call order. */
export interface LocatorBuilder<in Paths extends string> {
  /** Keeps the matches that satisfy the options. */
  filter(options: FilterOptions<Paths>): this;
  /** Keeps the visible matches. */
  visible(): this;
  /** Picks one match. */
  nth(index: Position): this;
  first(): this;
  last(): this;
  /** Keeps the matches that the other also matches. A path stands for its whole chain. */
  and(other: Locator | Valid<Paths>): this;
  /** Adds the other's matches. A path stands for its whole chain. */
  or(other: Locator | Valid<Paths>): this;
  /** Sets the name in reports. The default is the path, and `""` means none. */
  describe(text: string): this;
  /** Starts again from the page or frame, for dialogs and menus that are rendered elsewhere. */
  portal(): this;
  /** Tells the audit that no match is fine. */
  optional(): this;
  /** Tells the audit that several matches are fine. */
  many(): this;
}

/** A seed, whichever paths it was made for. */
export interface Reusable<Kind extends StrategyKind = StrategyKind> {
  readonly strategy: Kind;
}

/** An immutable definition without a path. Each call returns a new seed. */
export interface LocatorSeed<in Paths extends string, out Kind extends StrategyKind = StrategyKind>
  extends LocatorBuilder<Paths>, Reusable<Kind> {}

/** Makes seeds: `registry.createReusable`, and the argument of each function in a module. */
export type SeedFactory<in Paths extends string> = {
  readonly [Kind in StrategyKind]: (...args: StrategyArguments[Kind]) => LocatorSeed<Paths, Kind>;
};
