import type { Locator } from "@playwright/test";
import type { LocatorBuilder, Patches, Reusable, SeedFactory, Strategies } from "./builder-types";
import type { StrategyKind } from "./model/strategies";
import type { HasLocatorTree } from "./model/tree";
import type { AdoptsModules, LocatorModule } from "./module";
import type { Valid } from "./path";
import type { LocatorQuery } from "./query";
import type { LocatorSchemaWithoutPath } from "./schema";

/** Registers a path, with one strategy or with a seed or another path to copy. */
export interface AddAccessor<in Paths extends string> {
  (path: Valid<Paths>): Strategies<LocatorBuilder<Paths>>;
  (path: Valid<Paths>, options: { reuse: Valid<Paths> }): LocatorBuilder<Paths>;
  <Kind extends StrategyKind>(
    path: Valid<Paths>,
    options: { reuse: Reusable<Kind> },
  ): LocatorBuilder<Paths> & Patches<LocatorBuilder<Paths>, Kind>;
}

/** Resolves a path's last link alone. */
export type GetLocatorAccessor<in Paths extends string> = (path: Valid<Paths>) => Locator;

/** Resolves a path's whole chain. */
export type GetNestedLocatorAccessor<in Paths extends string> = (path: Valid<Paths>) => Locator;

/** Starts a query: a scratch copy of a path's chain. */
export type GetLocatorSchemaAccessor<in Paths extends string> = <Path extends Valid<Paths>>(
  path: Path,
) => LocatorQuery<Paths, Path>;

/** The part of a registry that takes schema objects. */
export interface GetLocatorBase<in Paths extends string> {
  readonly addSchema: (path: Valid<Paths>, schema: LocatorSchemaWithoutPath) => void;
}

interface Accessors<in Paths extends string> extends HasLocatorTree, AdoptsModules {
  readonly add: AddAccessor<Paths>;
  readonly getLocator: GetLocatorAccessor<Paths>;
  readonly getNestedLocator: GetNestedLocatorAccessor<Paths>;
  readonly getLocatorSchema: GetLocatorSchemaAccessor<Paths>;
}

/** Definitions by path, on one root. A registry of more paths can be passed where one of fewer is wanted. */
export interface LocatorRegistry<in Paths extends string> extends Accessors<Paths>, GetLocatorBase<Paths> {
  /** Makes an immutable seed for `add(path, { reuse })`. */
  readonly createReusable: SeedFactory<Paths>;
  /** Registers every path of a module. */
  readonly addAll: <Own extends Paths>(module: LocatorModule<Own>) => void;
  /** The registered paths, in order of registration. */
  readonly paths: () => string[];
  /** Throws one error that lists every dangling reference, cycle and `add` without a strategy. Needs no browser. */
  readonly verify: () => void;
}

/** A registry and its accessors, which are bound and can be passed around. */
export interface RegistryWithAccessors<in Paths extends string> extends Accessors<Paths> {
  readonly registry: LocatorRegistry<Paths>;
}

/** The options of `createRegistryWithAccessors`. */
export interface RegistryOptions {
  /** Names the registry in errors and in the usage report. */
  label?: string;
  /** Makes an unregistered prefix of a path an error instead of skipping it. */
  strictChains?: boolean;
}
