import {
  changeDefinition,
  createStrategy,
  entersFrame,
  formatDefinition,
  type Chain,
  type Definition,
  type Link,
  type LocatorTree,
} from "@pomkit/locator-registry/core";

/** The label of a plain Locator's tree. There a link's name is the code of the chain down to it. */
export const PLAIN = "Locator";

export const isPlain = ({ label }: LocatorTree): boolean => label === PLAIN;

export function lastOf(chain: Chain): Link {
  const link = chain.at(-1);
  if (!link) throw new RangeError("A chain has at least one link.");
  return link;
}

/** The chain with its last link changed. */
export function changeLast(chain: Chain, change: Partial<Definition>): Chain {
  const { name, definition } = lastOf(chain);
  return [...chain.slice(0, -1), { name, definition: changeDefinition(definition, change) }];
}

/** Whether the chain's element is at or under a link with this mark. */
export function isMarked(chain: Chain, mark: "many" | "optional"): boolean {
  return chain.some(({ definition }) => definition[mark]);
}

/** The same chain, but with role strategies that match hidden elements too. */
export function includingHidden(chain: Chain): Chain {
  return chain.map(({ name, definition }) => {
    const { kind, value, options } = definition.strategy;
    if (kind !== "getByRole") return { name, definition };
    const strategy = createStrategy(kind, value, { ...options, includeHidden: true });
    return { name, definition: changeDefinition(definition, { strategy }) };
  });
}

/** Whether the links only ever go further into the DOM of one document. */
export function staysInside(links: Chain): boolean {
  return links.every(
    ({ definition }, index) => !definition.portal && (index === links.length - 1 || !entersFrame(definition)),
  );
}

/** The name of the frame link whose document holds the chain's element. */
export function frameOf(chain: Chain): string | undefined {
  return chain.slice(0, -1).findLast(({ definition }) => entersFrame(definition))?.name;
}

/** Every chain of a tree that can be built. A mistake in one path is not another's concern. */
export function chainsOf(tree: LocatorTree): Chain[] {
  return tree.paths().flatMap((path) => {
    try {
      return [tree.chain(path)];
    } catch {
      return [];
    }
  });
}

/** Each strategy call starts a link, whose name is the code of the chain down to it. */
export function nameLinks(definitions: readonly Definition[], spell = (code: string): string => code): Chain {
  let above = "";
  return definitions.map((definition) => {
    const name = above + spell(formatDefinition(definition));
    above = `${name}${definition.frame ? ".contentFrame()" : ""}.`;
    return { name, definition };
  });
}
