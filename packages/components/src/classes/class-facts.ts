import { ANY_FIELD, arrowsUsingThis, flowsOf, targetFlowsOf, type Flow, type Holder } from "./flows";
import { privateStateOf, type PrivateState } from "./private-state";
import { canRunAgain, signatureOf, type Signature } from "./signature";
import { keyOf, syntaxOf } from "./syntax";
import { variablesOf } from "./variables";

/** What one class says, without its ancestors. */
interface OwnFacts {
  readonly signature: Signature;
  readonly privateState: PrivateState;
  readonly flows: readonly Flow[];
  readonly targetFlows: readonly Flow[];
  readonly arrows: readonly string[];
}

/** What an object cannot show about its class, and only the class's syntax can. */
export interface ClassFacts {
  readonly canRunAgain: boolean;
  /** Its first argument is its target, and it uses that for more than `super`. */
  readonly usesTarget: boolean;
  readonly hasPrivateState: boolean;
  readonly readersAfter: PrivateState["readersAfter"];
  readonly flowsInto: ReadonlyMap<Holder, readonly Flow[]>;
  /** The text of each arrow function that uses `this` or `super`. */
  readonly arrows: ReadonlySet<string>;
}

function read(prototype: object): OwnFacts {
  const syntax = syntaxOf(prototype.constructor);
  if (!syntax) {
    const declared = prototype.constructor.length;
    return {
      signature: { declared, forwarded: declared > 0 ? 0 : Infinity, used: declared },
      privateState: { isPresent: false, readersAfter: new Map() },
      flows: [{ from: "this", to: ANY_FIELD, isKept: true }],
      targetFlows: [],
      arrows: [],
    };
  }
  const variableOf = variablesOf(syntax);
  const written = syntax.members.map(keyOf);
  const hasAddedAccessors = Object.entries(Object.getOwnPropertyDescriptors(prototype)).some(
    ([key, descriptor]) => "get" in descriptor && !written.includes(key),
  );
  return {
    signature: signatureOf(syntax, variableOf),
    privateState: privateStateOf(syntax, variableOf, hasAddedAccessors),
    flows: flowsOf(syntax, variableOf),
    targetFlows: targetFlowsOf(syntax, variableOf),
    arrows: arrowsUsingThis(syntax),
  };
}

const ownFacts = new WeakMap<object, OwnFacts>();
const inheritedFacts = new WeakMap<object, ClassFacts>();

export function ownFactsOf(prototype: object): OwnFacts {
  const facts = ownFacts.get(prototype) ?? read(prototype);
  ownFacts.set(prototype, facts);
  return facts;
}

function combine(classes: readonly OwnFacts[]): ClassFacts {
  const signatures = classes.map(({ signature }) => signature);
  const forwardsTarget = (from: number): boolean => signatures.slice(from).every(({ forwarded }) => forwarded > 0);
  const flowsInto = new Map<Holder, Flow[]>();
  for (const [index, { flows, targetFlows }] of classes.entries()) {
    for (const flow of forwardsTarget(index + 1) ? [...flows, ...targetFlows] : flows) {
      flowsInto.set(flow.to, [...(flowsInto.get(flow.to) ?? []), flow]);
    }
  }
  return {
    canRunAgain: canRunAgain(signatures),
    usesTarget: forwardsTarget(0) && signatures.some(({ used }) => used > 0),
    hasPrivateState: classes.some(({ privateState }) => privateState.isPresent),
    readersAfter: new Map(classes.flatMap(({ privateState }) => [...privateState.readersAfter])),
    flowsInto,
    arrows: new Set(classes.flatMap(({ arrows }) => arrows)),
  };
}

/** The facts of a class and its ancestors, up to but without a base. Each class is read once. */
export function factsOf(prototype: object, base: object): ClassFacts {
  let facts = inheritedFacts.get(prototype);
  if (!facts) {
    const classes: OwnFacts[] = [];
    for (let at = prototype as object | null; at && at !== base; at = Object.getPrototypeOf(at) as object | null) {
      if (Object.hasOwn(at, "constructor")) classes.push(ownFactsOf(at));
    }
    inheritedFacts.set(prototype, (facts = combine(classes)));
  }
  return facts;
}
