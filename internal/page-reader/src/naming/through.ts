import type { Definition } from "@pomkit/locator-registry/core";
import { attributeSelector, cssString } from "@pomkit/runtime";
import { ancestorsOf, isInside, type Item } from "../item";
import { avatarIn, classesOf, fieldNameOf, idOf, testIdOf } from "../lasting/hooks";
import { lastingName } from "../lasting/name";
import { css, tagOf } from "./ways";

// Ways to name an element through another: the web component that it is part of, or the control that it stands for.

/** @param lasting The part of the attribute's value that may be written. */
function holding(attribute: string, value = "", lasting = lastingName(value).name): string[] {
  if (lasting === "" || !value.includes(lasting)) return [];
  return [`[${attribute}${lasting === value ? "" : "*"}=${cssString(lasting)}]`];
}

/** A web component takes its label as an attribute. */
function labelsOf({ tag, attributes }: Item, lasting?: string): string[] {
  return tag.includes("-") ? ["label", "summary"].flatMap((name) => holding(name, attributes[name], lasting)) : [];
}

function hooksOf(item: Item): string[] {
  const [testId, id, name] = [testIdOf(item), idOf(item), fieldNameOf(item)];
  return [
    ...(testId ? [attributeSelector(testId.attribute, testId.value)] : []),
    ...(id ? [`#${id}`] : []),
    ...(name ? [attributeSelector("name", name)] : []),
  ];
}

/** As in `sl-select[label="Country"]`. */
export const byOwnLabel = (item: Item): Definition[] =>
  labelsOf(item, item.standsFor?.name).map((label) => css(tagOf(item) + label));

/** As in `sl-checkbox[name="terms"] label`. What is inside a web component is the same in each of them. */
export function byHost(item: Item): Definition[] {
  const hosts: Item[] = [];
  for (const above of ancestorsOf(item)) if (above.key === (hosts.at(-1) ?? item).hostKey) hosts.push(above);
  const part = item.attributes.part?.split(" ")[0];
  const ends = [
    ...(/^(div|span)$/.test(item.tag) ? [] : [tagOf(item)]),
    ...(part ? [`[part~=${cssString(part)}]`] : []),
  ];
  return hosts.slice(0, 2).flatMap((host) => {
    const worded = item.standsFor && item.name !== "" ? [`:has-text(${cssString(item.singular ?? item.name)})`] : [];
    const avatar = avatarIn(host);
    const marks = [...labelsOf(host), ...hooksOf(host), ...worded, ...(avatar ? [`:has(${avatar})`] : [])];
    return marks.flatMap((mark) => ends.map((end) => css(`${tagOf(host)}${mark} ${end}`)));
  });
}

/** As in `label:has([name="terms"])`. */
export function byStandIn(item: Item): Definition[] {
  const control = item.standsFor;
  if (!control) return [];
  if (!isInside(control, item))
    return idOf(control) ? [css(`label${attributeSelector("for", idOf(control) ?? "")}`)] : [];
  const labelOf = ({ attributes }: Item): string[] => holding("aria-label", attributes["aria-label"], control.name);
  const starts = item.tag === "label" ? ["label"] : classesOf(item).map((name) => `.${name}`);
  const marks = [...labelOf(item), ...[...labelOf(control), ...hooksOf(control)].map((mark) => `:has(${mark})`)];
  return marks.flatMap((mark) => starts.map((start) => css(start + mark)));
}
