import { counted } from "@pomkit/runtime";
import { cycleMessage, skippedPrefix, withoutStrategy, type Catalog } from "./catalog";
import { operandsOf } from "./model/operands";
import { prefixesOf } from "./path";

/** Walks with its own stack, so that a long line of references cannot overflow the call stack. */
function findCycles(uses: ReadonlyMap<string, ReadonlySet<string>>): string[][] {
  const cycles: string[][] = [];
  const state = new Map<string, "open" | "done">();
  const stack: { path: string; next: Iterator<string, undefined> }[] = [];
  const enter = (path: string): void => {
    state.set(path, "open");
    stack.push({ path, next: (uses.get(path) ?? new Set<string>()).values() });
  };
  for (const start of uses.keys()) {
    if (!state.has(start)) enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const used = top.next.next().value;
      if (used === undefined) {
        state.set(top.path, "done");
        stack.pop();
      } else if (state.get(used) === "open") {
        const open = stack.map(({ path }) => path);
        cycles.push([...open.slice(open.indexOf(used)), used]);
      } else if (!state.has(used)) {
        enter(used);
      }
    }
  }
  return cycles;
}

/** Throws one error with everything that would make resolving some path throw. */
export function verify(catalog: Catalog): void {
  const { entries } = catalog;
  const problems = Array.from(catalog.addedAgain, withoutStrategy);
  const uses = new Map<string, Set<string>>();
  for (const [path, { definition }] of entries) {
    if (!definition) problems.push(withoutStrategy(path));
    const skipped = catalog.options.strictChains ? prefixesOf(path).filter((prefix) => !entries.has(prefix)) : [];
    problems.push(...skipped.map((prefix) => skippedPrefix(path, prefix)));
    const operands = definition ? operandsOf(definition) : [];
    if (operands.length === 0) continue;
    const used = new Set<string>();
    for (const { operand, use } of operands) {
      if (typeof operand !== "string") continue;
      if (!entries.has(operand)) problems.push(catalog.unknownPath(operand, path));
      else for (const link of use === "inside" ? [operand] : prefixesOf(operand)) used.add(link);
    }
    uses.set(path, used);
  }
  const all = [...problems, ...findCycles(uses).map(cycleMessage)];
  if (all.length === 0) return;
  const heading = `The registry has ${counted(all.length, "problem")}:`;
  throw catalog.error("POMKIT_INVALID_REGISTRY", [heading, ...all].join("\n  - "));
}
