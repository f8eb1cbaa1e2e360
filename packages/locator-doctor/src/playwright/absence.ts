import { setTimeout as sleep } from "node:timers/promises";
import type { ExpectMatcherState, Locator, MatcherReturnType } from "@playwright/test";
import { formatDefinition, isLocator, locate, scopeOf, type Root } from "@pomkit/locator-registry/core";
import { checkOptions, isDocumentGone, type CallSite } from "@pomkit/runtime";
import { isPlain, lastOf } from "../locators/chains";
import { blame } from "../diagnosis/blame";
import { ROOT, type Lookup } from "../diagnosis/types";
import { checks, type Check } from "../observer/observer";
import { makingOf } from "../observer/private/locators";
import { codeOf } from "../locators/data";
import { Probe } from "../page/probe";
import { treeOfAny } from "../page/tree";
import { matches, plain } from "../results/text";

const PAUSES = [20, 50, 100, 100, 250];
/** The least time that one look at the page gets, however little of the matcher's own is left. */
const LOOK_TIMEOUT = 5000;

type State = { is: "absent" | "orphaned" } | { is: "visible"; count: number };

async function hasParent(probe: Probe, scope: Root): Promise<boolean> {
  if ("goto" in scope) return true;
  // A frame is there once it has a document.
  return (await probe.countParent(isLocator(scope) ? scope : scope.locator(":root"))) > 0;
}

async function look(probe: Probe, scope: Root, locator: Locator): Promise<State> {
  const wasThere = await hasParent(probe, scope);
  const count = await probe.count(locator.filter({ visible: true }));
  if (count > 0) return { is: "visible", count };
  // On both sides of the count, or a page that is between two renders would pass.
  return { is: wasThere && (await hasParent(probe, scope)) ? "absent" : "orphaned" };
}

/** The outermost link that is not there. */
async function missingParent(lookup: Lookup): Promise<string> {
  const { chain, tree } = lookup;
  const { finding } = await blame(lookup);
  if (finding?.index === ROOT) return finding.detail ?? "";
  const link = chain[Math.min(finding?.index ?? Infinity, chain.length - 2)] ?? lastOf(chain);
  const code = formatDefinition(link.definition);
  return isPlain(tree) || link.name === code ? code : `${link.name}, ${code},`;
}

/** The body of `toBeAbsent`. */
export async function expectAbsent(
  { isNot, timeout: configured }: ExpectMatcherState,
  caller: CallSite,
  target: unknown,
  options: { timeout?: number },
): Promise<MatcherReturnType> {
  checkOptions("toBeAbsent()", options, ["timeout"]);
  const tree = treeOfAny(target, "toBeAbsent()", caller);
  const [root, chain] = [tree.root(), tree.chain()];
  const locator = isLocator(target) ? target : locate(root, chain);
  const tell = (error?: string): void => {
    const made = makingOf(locator);
    const making = made && (isLocator(target) ? made : { ...made, resolution: { tree, root, chain } });
    const stack = caller.location ? [caller.location] : [];
    if (making) checks.publish({ making, action: "to.be.absent", stack, error } satisfies Check);
  };
  const timeout = options.timeout ?? configured;
  const deadline = timeout === 0 ? Infinity : performance.now() + timeout;

  let state: State;
  for (let attempt = 0; ; attempt++) {
    const left = deadline - performance.now();
    try {
      state = await look(new Probe(caller, Math.ceil(Math.max(left, LOOK_TIMEOUT))), scopeOf(root, chain), locator);
      // Without its parent an element is neither absent nor there, so `not` does not pass either.
      if (state.is === (isNot ? "visible" : "absent")) {
        tell();
        return { pass: !isNot, message: () => "" };
      }
      if (left <= 0) break;
    } catch (error) {
      // A navigation can cut a count short, and the next round will do better.
      if (left <= 0 || !isDocumentGone(error)) throw error;
    }
    await sleep(Math.min(PAUSES[attempt] ?? 500, Math.max(deadline - performance.now(), 0)));
  }

  let received = state.is === "visible" ? `visible, with ${matches(state.count)}` : "absent";
  if (state.is === "orphaned") {
    const parent = await missingParent({ probe: new Probe(caller, LOOK_TIMEOUT), tree, root, chain });
    received = `unknown, because its parent ${parent} is not on the page`;
  }
  const lines = [
    `expect(locator).${isNot ? "not." : ""}toBeAbsent() failed`,
    "",
    `Locator:  ${codeOf(locator)}`,
    `Expected: ${isNot ? "not " : ""}absent`,
    `Received: ${received}`,
    `Timeout:  ${timeout}ms`,
  ];
  const message = lines.map(plain).join("\n");
  tell(message);
  return { name: "toBeAbsent", pass: isNot, message: () => message };
}
