// Sections are opened one at a time, so a locator that is unique while one is open may match another's content too.
import { ancestorsOf, descendantsOf, idOf, isInside, tagOf, type Item } from "@pomkit/page-reader";
import { cssString } from "@pomkit/runtime";
import { partOf, type Part } from "../outline/part";

const holds = (outer: Item, item: Item): boolean => outer === item || isInside(item, outer);

/** Whether a locator gets from one to the other. It does not look through a web component's slots. */
function leadsTo(outer: Item, item: Item): boolean {
  if (outer.hostKey === undefined || outer.hostKey === item.hostKey) return holds(outer, item);
  const host = ancestorsOf(item).find(({ key }) => key === item.hostKey);
  return host !== undefined && leadsTo(outer, host);
}

/** Whether it shows and hides a section that can stay open beside others. */
function isDisclosure({ tag, ariaRole, attributes }: Item): boolean {
  const hasPopup = ariaRole === "combobox" || (attributes["aria-haspopup"] ?? "false") !== "false";
  return tag === "summary" || (attributes["aria-expanded"] !== undefined && !hasPopup && ariaRole !== "tab");
}

/** The selector from an opener to the panel that comes just after it, or just after its heading. */
export function stepTo(panel: Item, opener: Item): string | undefined {
  const siblings = panel.parent?.children ?? [];
  const up = [opener, ...ancestorsOf(opener)].indexOf(siblings[siblings.indexOf(panel) - 1] ?? panel);
  const { role } = panel.attributes;
  if (up < 0 || up > 3 || panel.hostKey !== opener.hostKey || !/^[\w-]*$/.test(role ?? "")) return undefined;
  if (up === 0) return `:scope + ${tagOf(panel)}${role ? `[role=${cssString(role)}]` : ""}`;
  return `xpath=${"../".repeat(up)}following-sibling::*[1]/self::${panel.tag}${role ? `[@role="${role}"]` : ""}`;
}

/**
 * Puts what a disclosure has shown inside something that belongs to it alone: its panel, by an id or by the opener's
 * name, or else the element around both, or else the panel as the opener's neighbour.
 *
 * @returns The parts that stay where they are on the page, and those that go below the opener.
 */
export function scopeToOpener(
  parts: Part[],
  top: Item,
  fresh: Set<Item>,
  opener: Item,
): { inline: Part[]; below: Part[] } {
  const isOther = (item: Item): boolean => !holds(item, opener) && !holds(opener, item) && !fresh.has(item);
  const rivals = descendantsOf(top).filter((item) => isDisclosure(item) && isOther(item));
  if (rivals.length === 0) return { inline: parts, below: [] };
  const own = ancestorsOf(opener).filter((above) => !rivals.some((rival) => isInside(rival, above)));
  const below: Part[] = [];

  function holderOf({ item, items, type }: Part): Pick<Part, "item" | "reach" | "opener"> | undefined {
    const panels = [item, ...ancestorsOf(item)].filter((at) => fresh.has(at) && items.every((one) => leadsTo(at, one)));
    if (type === "parent" && opener.name !== "" && item.name.includes(opener.name)) return undefined;
    // Each copy of a web component has the same ids inside it.
    const panel = panels.findLast(
      (at) =>
        idOf(at) !== undefined && at.hostKey === undefined && (at !== item || (type !== "rows" && type !== "leaf")),
    );
    if (panel) return { item: panel, reach: "id" };
    const section = own.find((above) => items.every((one) => leadsTo(above, one)));
    if (section) return { item: section, opener };
    const outermost = panels.at(-1);
    const selector = outermost && stepTo(outermost, opener);
    return selector && !(outermost === item && type === "frame") ? { item: outermost, reach: { selector } } : undefined;
  }

  function scoped(level: Part[]): Part[] {
    const held = level.map((part) => ({ part, holder: fresh.has(part.item) ? holderOf(part) : undefined }));
    return held.flatMap(({ part, holder }) => {
      if (!holder) {
        if (fresh.has(part.item) || part.many || own.some((above) => holds(above, part.item))) return part;
        const children = scoped(part.children);
        return children.length > 0 ? { ...part, children } : [];
      }
      const members = held.filter((each) => each.holder?.item === holder.item).map((each) => each.part);
      if (members[0] !== part) return [];
      const isItself = holder.item === part.item && members.length === 1;
      const whole = { ...(isItself ? part : partOf("group", holder.item, members)), ...holder, optional: true };
      if (typeof holder.reach !== "object") return whole;
      below.push(whole);
      return [];
    });
  }
  return { inline: scoped(parts), below };
}
