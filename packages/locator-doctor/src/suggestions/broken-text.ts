import { isSmall, wordsOf, type ElementRecord } from "@pomkit/matcher";
import { descendantsOf, type Item } from "@pomkit/page-reader";
import { looksBroken, unfilledIn } from "../rule/broken-text";
import type { Lost } from "./link-on-page";

function saidBy({ name, label, text, attributes = {} }: Partial<ElementRecord>): string[] {
  return [name, label, text, attributes.title, attributes.alt, attributes.placeholder].flatMap((each) => each || []);
}

/** The element's name or text, if that has come to look broken. */
export function brokenTextOf(item: Item, { wanted, record }: Lost): string | undefined {
  const before = [wanted.text, wanted.content, ...saidBy(record ?? {})];
  // An icon font draws `more_vert` as a picture.
  const ligatures = [item, ...(isSmall(item) ? descendantsOf(item) : [])]
    .filter(({ tag, attributes }) => /icon|material-symbols/i.test(`${tag} ${attributes.class ?? ""}`))
    .flatMap(({ text }) => (/^[a-z_\d]+$/.test(text) && !/^(undefined|null)$/.test(text) ? text : []));
  // A container's text is its content's, unless the link went by it.
  const isOwn = isSmall(item) || wanted.content !== "";
  const name = isOwn || item.label !== "" || wanted.text !== "" ? item.fullName : "";
  return saidBy({ ...item, role: undefined, name, text: isOwn ? item.text : "" }).find((text) =>
    looksBroken(
      ligatures.reduce((rest, ligature) => rest.replace(ligature, " "), text),
      before,
    ),
  );
}

/**
 * The broken text of the element that a link most likely meant. Such a text has nothing of the old one, so its element
 * may rank below a mere lookalike, or have no evidence at all.
 *
 * @param ranked The candidates, the best first.
 * @param first The one that would be suggested.
 */
export function brokenTextAmong(lost: Lost, ranked: Item[], first?: Item): string | undefined {
  const { wanted, record } = lost;
  const own = first && brokenTextOf(first, lost);
  if (own !== undefined) return own;
  const said = (record?.name ?? record?.text ?? wanted.text).toLowerCase();
  if (first && (said === "" || `${first.fullName} ${first.text}`.toLowerCase().includes(said))) return undefined;
  const words = wordsOf(wanted.text);
  const isMeant = (item: Item, text: string): boolean =>
    record
      ? item.path === record.path || (!first && item === ranked[0])
      : (wanted.isLabelled ? item.label !== "" : item.ariaRole === wanted.kind.role) &&
        wanted.text !== "" &&
        (unfilledIn(text).length > 0 || wordsOf(text).some((word) => words.includes(word)));
  for (const candidate of ranked) {
    const text = brokenTextOf(candidate, lost);
    if (text !== undefined && isMeant(candidate, text)) return text;
  }
  return undefined;
}
