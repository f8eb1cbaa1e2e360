import type { Locator } from "@playwright/test";
import { invalidArgument, warnOfUnknownOptions } from "@pomkit/runtime";
import { Catalog } from "./catalog";
import { Lines } from "./lines";
import { isRoot, type Link, type Root } from "./model/definition";
import { formatDefinition } from "./model/format";
import { locate } from "./model/locate";
import { announceRegistry, resolve, type Resolution } from "./model/resolve";
import { locatorTree, type LocatorTree } from "./model/tree";
import { adoptModule, definitionOfEntry, entriesOf } from "./module";
import { checkPath } from "./path";
import { Query } from "./query";
import { createAdd } from "./registration";
import type { LocatorRegistry, RegistryOptions, RegistryWithAccessors } from "./registry-types";
import { definitionOfSchema } from "./schema";
import { seedFactory } from "./seed";
import { verify } from "./verify";

/** An accessor that builds each path's Locator once for each state of the catalog, and hands out fresh copies. */
function createResolver(
  catalog: Catalog,
  tree: LocatorTree,
  linksOf: (path: string) => Link[],
): (path: string) => Locator {
  const kept = new Map<string, { revision: number; resolution: Resolution; located: Locator }>();
  return (path) => {
    let entry = kept.get(path);
    if (entry?.revision !== catalog.revision) {
      const resolution = Object.freeze({ tree, root: tree.root(), chain: catalog.bind(linksOf(path)) });
      entry = { revision: catalog.revision, resolution, located: locate(resolution.root, resolution.chain) };
      kept.set(path, entry);
    }
    return resolve(entry.resolution, entry.located);
  };
}

/** Registers the paths that a catalog lacks. One that it defines in another way is an error. */
function adopt(catalog: Catalog, module: unknown): void {
  for (const [path, entry] of entriesOf(module)) {
    const known = catalog.entries.get(path);
    if (known?.madeBy === entry) continue;
    const definition = definitionOfEntry(path, entry);
    if (!known?.definition || formatDefinition(known.definition) !== formatDefinition(definition))
      catalog.insert(path, { definition, madeBy: entry });
  }
}

/**
 * Makes an empty registry on a Page, a Frame, a Locator or a FrameLocator.
 *
 * @example
 * const { add, getNestedLocator } = createRegistryWithAccessors<"main" | "main.save">(page);
 * add("main").locator("main");
 * add("main.save").getByRole("button", { name: "Save" });
 * await getNestedLocator("main.save").click();
 */
export function createRegistryWithAccessors<Paths extends string = string>(
  root: Root,
  options: RegistryOptions = {},
): RegistryWithAccessors<Paths> {
  warnOfUnknownOptions("createRegistryWithAccessors()", options, ["label", "strictChains"]);
  const catalog = new Catalog(options);
  const lines = new Lines(catalog);
  const paths = (): string[] => [...catalog.entries.keys()];
  const tree: LocatorTree = {
    label: options.label ?? "LocatorRegistry",
    // Checked on first use, so that registering and verify() work with no browser at all.
    root: () => {
      if (isRoot(root)) return root;
      throw invalidArgument("createRegistryWithAccessors()", "a Page, a Frame, a Locator or a FrameLocator", root);
    },
    paths,
    chain: (path) => {
      checkPath(path);
      return catalog.bind(catalog.links(path));
    },
  };
  const getNestedLocator = createResolver(catalog, tree, (path) => catalog.links(path));
  const accessors = {
    add: createAdd(catalog, lines),
    getLocator: createResolver(catalog, tree, (path) => [catalog.link(path)]),
    getNestedLocator,
    getLocatorSchema: (path: string): unknown => new Query(catalog, tree, path),
    [locatorTree]: () => tree,
    [adoptModule]: (module: unknown) => {
      adopt(catalog, module);
      return getNestedLocator;
    },
  };
  const registry = {
    ...accessors,
    createReusable: seedFactory,
    addAll: (module: unknown): void => {
      for (const [path, entry] of entriesOf(module))
        catalog.insert(path, { definition: definitionOfEntry(path, entry), madeBy: entry });
    },
    addSchema: function addSchema(path: string, schema: unknown): void {
      checkPath(path);
      catalog.insert(path, { definition: definitionOfSchema(path, schema, lines.of(path, addSchema)) });
    },
    paths,
    verify: () => verify(catalog),
  } satisfies Record<keyof LocatorRegistry<Paths>, unknown>;
  announceRegistry(tree);
  // The builders get their methods from tables at run time, which the compiler cannot follow.
  return { ...accessors, registry } as RegistryWithAccessors<Paths>;
}
