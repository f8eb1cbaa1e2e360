import type { LinkFacts, Origin } from "@pomkit/fix-protocol";
import type { LocatorData } from "@pomkit/locator-data";
import { beside, COMPUTED, follow, isFields, membersOf, rangeOf, valueAt } from "@pomkit/source-edit";
import type { Expression, Value } from "@pomkit/source-edit";
import { agreementOf } from "./agreement";
import { declarationOf, type Declaration } from "./declaration";
import { asLocatorCall, callAt } from "./direct";
import { otherUseOf } from "./flows";
import { nodesOfParts, partsOfData, type DataPart, type Part } from "./parts";
import { placeOf, shortPath, type Project, type Spot } from "./project";
import { Refusal } from "./refusal";
import { canSpell, retext, type Retexting } from "./retext";
import { rewrite, type Rewrite } from "./rewrite";
import { methodOfSchema, type Site } from "./sites";
import { translationOf } from "./translation";

/** The edit that makes one link another. */
export interface LinkEdit extends Spot {
  rewrite: Rewrite;
  /** The call of its strategy, unless that is one such as `page.click`. */
  site?: Site;
  /** The literal that it changes, where that is not the whole argument of the link's own call. */
  literal?: Retexting;
}

/** One text of a link that must become another. `key` names it among the options. */
interface TextChange {
  part: number;
  key?: string;
  from: string;
  to: string;
}

type Difference = Omit<TextChange, "from" | "to"> & { from: Value; to: Value };

/** The one text in which two links differ, if they are otherwise alike. */
function textChangeOf(old: Part[], wanted: Part[]): TextChange | undefined {
  const fieldsOf = ({ options }: Part): Record<string, Value> => (isFields(options) ? options.fields : {});
  if (old.length !== wanted.length || old.some(({ name }, index) => name !== wanted[index]?.name)) return undefined;
  const [change, another] = old
    .flatMap((one, part): Difference[] => {
      const other = wanted[part] as Part;
      const keys = Object.keys({ ...fieldsOf(one), ...fieldsOf(other) });
      const inOptions = keys.map((key): Difference => ({
        part,
        key,
        from: fieldsOf(one)[key],
        to: fieldsOf(other)[key],
      }));
      return [{ part, from: one.value, to: other.value }, ...inOptions];
    })
    .filter(({ from, to }) => agreementOf(from, to) !== "same");
  const { from, to } = change ?? {};
  return change && !another && typeof from === "string" && typeof to === "string" ? { ...change, from, to } : undefined;
}

/** Everything in the calls that made a link that may hold one of its texts, with the whole text that it gave. */
function* textsOf(
  project: Project,
  origins: readonly Origin[],
  change: TextChange,
  name: string,
  declared?: Declaration,
): Generator<[Expression, string]> {
  const isStrategy = change.part === 0;
  const node = declared?.site.parts[change.part]?.node;
  const calls = origins.slice(0, isStrategy ? 1 : undefined).flatMap((origin) => {
    const { file, offset, frames } = project.trace(origin);
    const call = callAt(file, offset);
    return call ? { at: { node: call, module: file.module, frames }, selector: origin.selector } : [];
  });
  const own = node && {
    at: { node, module: declared.file.module, frames: declared.frames },
    selector: origins[0]?.selector,
  };
  for (const { at, selector } of own ? [own] : calls) {
    const field = at.node.type === "ObjectExpression" ? (methodOfSchema(at.node)?.field ?? "") : undefined;
    const args =
      field === undefined
        ? ("arguments" in at.node ? at.node.arguments : []).map((each) => beside(at, each))
        : [field, `${field}Options`, "filter"].flatMap((key) => membersOf(at, key));
    const key = change.key ?? (isStrategy ? undefined : name);
    if (key !== undefined)
      for (const each of args.flatMap(follow).flatMap((options) => membersOf(options, key))) yield [each, change.from];
    if (change.key === undefined)
      for (const each of args) yield [each, selector?.includes(change.from) ? selector : change.from];
  }
}

/** Follows a changed text back to its literal. */
function editOfText(
  project: Project,
  link: LinkFacts,
  old: Part[],
  change: TextChange,
  declared?: Declaration,
): LinkEdit | undefined {
  for (const [at, whole] of textsOf(project, link.origins, change, old[change.part]?.name ?? "", declared)) {
    // A selector can spell several links, or start with `css=`.
    const [before, after, more] = whole.split(change.from);
    const retexted = (expression?: Expression): Retexting | undefined =>
      expression && more === undefined
        ? retext(expression, whole, `${before ?? ""}${change.to}${after ?? ""}`)
        : undefined;
    const spec = link.origins[0]?.stack.at(-1)?.file ?? "";
    const literal = retexted(at) ?? retexted(translationOf(at, whole, spec, project.folder));
    if (!literal) continue;
    const spot = project.spotOf(literal.literal);
    const other = otherUseOf(project, literal.literal);
    if (other) {
      const { file, line } = placeOf(project.spotOf(other));
      const message = `Its text is also an expected value or data, at ${shortPath(file)}:${line}.`;
      throw new Refusal("expectedValue", message, placeOf(spot));
    }
    return { ...spot, rewrite: { edits: [literal.edit], finders: [] }, site: declared?.site, literal };
  }
  return undefined;
}

const isKnown = (value: Value): boolean =>
  value !== COMPUTED && (!isFields(value) || (!value.isOpen && Object.values(value.fields).every(isKnown)));

function editAtSite(
  declared: Declaration,
  link: LinkFacts,
  old: DataPart[],
  wanted: DataPart[],
  isConstant: boolean,
): LinkEdit {
  const { file, offset, site } = declared;
  const target = { site, text: file.original.text, quote: file.quote, isPlain: link.owner === undefined, isConstant };
  return { file, offset, site, rewrite: rewrite(target, old, wanted) };
}

function editOfDirectCall(
  project: Project,
  link: LinkFacts,
  origin: Origin,
  old: DataPart[],
  wanted: DataPart[],
): LinkEdit {
  const { file, offset } = project.trace(origin);
  const call = callAt(file, offset);
  const [selector] = call?.arguments ?? [];
  const isWhole = origin.selector?.replace(/^(css|xpath)=/, "") === old[0]?.value && link.above.length === 0;
  const isFixed = selector && valueAt({ node: selector, module: file.module }) === origin.selector;
  if (!call || !isFixed) throw new Refusal("computed", "An argument is computed.");
  if (!isWhole) throw new Refusal("cannotExpress", "It is a part of a selector, and the suggestion is none.");
  return { file, offset: rangeOf(selector).start, rewrite: { edits: asLocatorCall(file, call, wanted), finders: [] } };
}

function editOf(project: Project, link: LinkFacts, old: DataPart[], wanted: DataPart[]): LinkEdit {
  const [origin = { stack: [] }] = link.origins;
  const change = textChangeOf(old, wanted);
  // No call spells a link that is only a part of a selector.
  if (origin.isDirect || origin.selector?.includes(">>")) {
    const edit = change && editOfText(project, link, old, change);
    if (edit) return edit;
    if (origin.isDirect) return editOfDirectCall(project, link, origin, old, wanted);
    throw new Refusal("cannotExpress", "It is a part of a selector, and the suggestion does not fit there.");
  }
  const declared = declarationOf(project, origin, old[0] as Part, link.owner === undefined);
  try {
    return editAtSite(declared, link, old, wanted, false);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const edit = error.reason === "computed" && change && editOfText(project, link, old, change, declared);
    if (edit) return edit;
    // No text can take a suggestion of another kind, so that replaces the call, if the call always makes this one link.
    const { module } = declared.file;
    const args = nodesOfParts(declared.site.parts.slice(0, 1)).flatMap((call) => call.arguments);
    const isConstant = args.length > 0 && args.every((node) => isKnown(valueAt({ node, module })));
    if (error.reason === "computed" && !change && isConstant) return editAtSite(declared, link, old, wanted, true);
    throw new Refusal(error.reason, error.message, placeOf(declared));
  }
}

/** The smallest edit that makes a link say what `wanted` does, in a line that made it. Throws a Refusal. */
export function editLink(project: Project, link: LinkFacts, wanted: LocatorData): LinkEdit {
  return editOf(project, link, partsOfData(link.locator), partsOfData(wanted));
}

/** Whether a literal is a part of a link. */
export function isMadeFrom(project: Project, link: LinkFacts, { literal }: Retexting): boolean {
  const texts = partsOfData(link.locator).flatMap(({ name, value, options }, part) =>
    [[undefined, value] as const, ...Object.entries(isFields(options) ? options.fields : {})].flatMap(([key, from]) =>
      typeof from === "string" ? { name, change: { part, key, from, to: from } } : [],
    ),
  );
  try {
    return texts.some(({ name, change }) =>
      [...textsOf(project, link.origins, change, name)].some(([at, whole]) => canSpell(at, whole, literal.node)),
    );
  } catch {
    return false;
  }
}
