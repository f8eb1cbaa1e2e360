import type { Origin } from "@pomkit/fix-protocol";
import { beside, follow, isCall, membersOf, nodesIn, rangeOf, type Expression, type Frame } from "@pomkit/source-edit";
import { agreementOfParts, nameOf, type Part } from "./parts";
import type { Project, Spot } from "./project";
import { Refusal } from "./refusal";
import type { Site } from "./sites";

/** The call that declares a link, and the stack above it. */
export interface Declaration extends Spot {
  site: Site;
  frames: Frame[];
}

/** What a line that defines a path or a component may only refer to: a seed, a schema, or a class's `super()`. */
function referredBy(at: Expression, depth = 0): Expression[] {
  const { node } = at;
  if (!isCall(node) || depth > 4) return [];
  const given = node.arguments.flatMap((argument) => follow(beside(at, argument)));
  if (node.type !== "NewExpression" && node.callee.type !== "Super")
    return nameOf(node) === "addSchema" ? given : given.flatMap((each) => membersOf(each, "reuse"));
  const inClass = (owner: Expression, level: number): Expression[] => {
    if (owner.node.type !== "ClassDeclaration" && owner.node.type !== "ClassExpression") return [];
    const own = nodesIn(owner.node.body).filter((each) => isCall(each) && each.callee.type === "Super");
    const calls = new Map(owner.node.body.body.map((member) => [member, at]));
    if (own.length > 0) return own.map((each) => ({ ...beside(owner, each), calls }));
    const parents = owner.node.superClass && level < 8 ? follow(beside(owner, owner.node.superClass)) : [];
    return parents.flatMap((parent) => inClass(parent, level + 1));
  };
  return follow(beside(at, node.callee)).flatMap((owner) => inClass(owner, 0));
}

/** The site that a link's origin points at. Throws a Refusal. */
export function declarationOf(project: Project, origin: Origin, strategy: Part, isPlain: boolean): Declaration {
  const { file, offset, frames } = project.trace(origin);
  const agreement = (site: Site): string => agreementOfParts(site.parts[0], strategy);
  const line = file.lineAt(offset);
  const isOnLine = (at: number): boolean => file.lineAt(at) === line;
  const distance = ({ anchor }: Site): number => Math.abs(anchor - offset);
  const onLine = file.sites.filter(({ anchor }) => isOnLine(anchor)).sort((a, b) => distance(a) - distance(b));
  // A path's line can be that of its `add`, with the strategy further along.
  const site = (isPlain ? onLine.slice(0, 1) : onLine).find((each) => agreement(each) !== "different");
  if (site && (site.form !== "constructor" || agreement(site) === "same"))
    return { file, offset: site.anchor, site, frames };

  const { module } = file;
  const calls = isPlain ? [] : module.nodes.filter((node) => isCall(node) && isOnLine(rangeOf(node.callee).end));
  for (const referred of calls.flatMap((node) => referredBy({ node, module, frames }))) {
    const there = project.fileOf(referred);
    const { start, end } = rangeOf(referred.node);
    const found = there.sites.find((each) => {
      const own = rangeOf(each.parts[0].node);
      return own.start >= start && own.end <= end && agreement(each) !== "different";
    });
    if (found && (agreement(found) === "same" || !site))
      return { file: there, offset: rangeOf(found.parts[0].node).start, site: found, frames: [] };
  }
  if (site) return { file, offset: site.anchor, site, frames };
  throw new Refusal("computed", "This line does not spell it out: it is computed, reused or changed at run time.");
}
