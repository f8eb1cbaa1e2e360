import { onRegistry, onResolve, operandsOf, type Chain, type LocatorTree } from "@pomkit/locator-registry/core";
import { currentTest } from "@pomkit/runtime/current-test";
import { narrowingArgument } from "./partial-run";
import type { UsageRecord } from "./record";

/** The names of a chain's links, and of the links that their filters use. */
function namesIn(chain: Chain): string[] {
  return chain.flatMap(({ name, definition }) => [
    name,
    ...operandsOf(definition).flatMap(({ operand }) =>
      typeof operand === "object" && "chain" in operand ? namesIn(operand.chain) : [],
    ),
  ]);
}

/** The resolved paths, with their ancestors and filters and so on up. */
function usedPaths(tree: LocatorTree, paths: readonly string[], resolved: Set<string>): string[] {
  const known = new Set(paths);
  for (const path of resolved) {
    try {
      if (known.has(path)) for (const name of namesIn(tree.chain(path))) resolved.add(name);
    } catch {
      // Its last link resolved alone, and a mistake in its ancestors is not the report's to raise.
    }
  }
  return [...resolved].filter((path) => known.has(path));
}

/** Watches one worker's registries and components. */
export class UsageCollector {
  readonly #pending = new Map<LocatorTree, Set<string>>();
  readonly #reported = new Set<string>();
  readonly #registries = new WeakSet<LocatorTree>();
  readonly #stops = [
    onRegistry((tree) => {
      this.#registries.add(tree);
      this.#resolvedIn(tree);
    }),
    onResolve(({ tree, chain }) => {
      const resolved = this.#resolvedIn(tree);
      for (const name of namesIn(chain)) resolved.add(name);
    }),
  ];

  /** What is new since the last call. Repeating a thousand paths for every test would swell the report. */
  take(): UsageRecord {
    const pageObjects = [...this.#pending].flatMap(([tree, resolved]) => {
      const name = tree.label;
      const all = tree.paths();
      // An element with no children is seen only by being used, so counting it would flatter the figures.
      if (all.length === 1 && !this.#registries.has(tree)) return [];
      const paths = this.#unreported("path", name, all);
      const used = this.#unreported("used", name, usedPaths(tree, all, resolved));
      return paths.length + used.length > 0 ? [{ name, paths, used }] : [];
    });
    this.#pending.clear();
    return { version: 1, narrowedBy: narrowingArgument(currentTest()?.config.argv ?? []), pageObjects };
  }

  stop(): void {
    for (const stop of this.#stops) stop();
  }

  #resolvedIn(tree: LocatorTree): Set<string> {
    const resolved = this.#pending.get(tree) ?? new Set();
    this.#pending.set(tree, resolved);
    return resolved;
  }

  #unreported(kind: string, name: string, paths: readonly string[]): string[] {
    return paths.filter((path) => {
      const key = JSON.stringify([kind, name, path]);
      return !this.#reported.has(key) && this.#reported.add(key);
    });
  }
}
