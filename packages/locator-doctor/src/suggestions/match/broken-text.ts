import { descendantsOf, type Item } from "@pomkit/page-reader";
import type { ElementRecord } from "../../memory/portrait";
import { isSmall, type Candidate, type Lost } from "./scene";
import { wordsOf } from "../../meaning/words";

/** What a program prints for a value that it lacks, and a template's slot that nothing filled. */
const UNFILLED = new RegExp(
  [
    String.raw`(?<![\p{L}\d_])(?:undefined|null|NaN|Invalid Date)(?![\p{Ll}\d_])|undefined|NaN(?!\p{Lu})`,
    String.raw`\[object \w+\]`,
    String.raw`\{\{.*?\}\}|[$%#]?\{[\w.$]+\}|\$\{.*?\}|<%.*?%>`,
    String.raw`(?<![\d%])%(?:\d\$|\(\w+\))?[sd@](?![\p{L}\d])`,
    String.raw`\b__\w+__\b|\?\?\?[\w.]+\?\?\?|[Tt]ranslation missing|[Mm]issing translation|\[missing .*?\]`,
  ].join("|"),
  "gu",
);
/** `checkout.payButton`, `common:save` or `PAY_BUTTON`, standing as a word. */
const KEY =
  /(?<=^|[\s(["'])(?:[a-z][\w-]+(?:[.:][a-z][\w-]+)+|[a-z][a-z\d]*(?:_[a-z][a-z\d]*)+)(?=$|[\s)\]"',!?]|[.:](?!\S))/gi;
const FILE_OR_HOST =
  /^(www\.|mailto:)|\.(com|org|net|edu|gov|io|dev|app|ai|co|uk|de|fr|eu|us|test|example|local|[cm]?[jt]sx?|json|ya?ml|xml|html?|css|md|txt|log|csv|pdf|docx?|xlsx?|pptx?|zip|gz|png|jpe?g|gif|svg|webp|mp[34]|py|rb|php|exe)$/i;

const unfilledIn = (text: string): string[] => text.match(UNFILLED) ?? [];
const keysIn = (text: string): string[] => (text.match(KEY) ?? []).filter((key) => !FILE_OR_HOST.test(key));

/** Whether a text has a part that no person wrote, and that the earlier text lacked. */
function looksBroken(text: string, before: string): boolean {
  const known = unfilledIn(before);
  // Where one key-like word stood before, such as a user's name or a setting, another is no surprise.
  return (
    unfilledIn(text).some((part) => !known.includes(part)) || (keysIn(before).length === 0 && keysIn(text).length > 0)
  );
}

/** Whether code holds a value that a program failed to fill in, as in `getByTestId('row-undefined')`. */
export const holdsUnfilled = (code: string, before: string): boolean =>
  unfilledIn(code).some((part) => !before.includes(part));

function saidBy({ name, label, text, attributes = {} }: Partial<ElementRecord>): string[] {
  return [name, label, text, attributes.title, attributes.alt, attributes.placeholder].flatMap((each) => each || []);
}

/** The element's name or text, if that has come to look broken. */
export function brokenTextOf(item: Item, { wanted, record }: Lost): string | undefined {
  const before = [wanted.text, wanted.content, ...saidBy(record ?? {})].join(" ");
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
 * @param free The candidates that no other path stands for, the best first.
 * @param first The one that would be suggested.
 */
export function brokenTextAmong(lost: Lost, free: Candidate[], first?: Item): string | undefined {
  const { wanted, record } = lost;
  const own = first && brokenTextOf(first, lost);
  if (own !== undefined) return own;
  const said = (record?.name ?? record?.text ?? wanted.text).toLowerCase();
  if (first && (said === "" || `${first.fullName} ${first.text}`.toLowerCase().includes(said))) return undefined;
  const words = wordsOf(wanted.text);
  const isMeant = ({ item, isOfSort }: Candidate, text: string): boolean =>
    record
      ? item.path === record.path || (!first && item === free[0]?.item)
      : isOfSort === true &&
        wanted.text !== "" &&
        (unfilledIn(text).length > 0 || wordsOf(text).some((word) => words.includes(word)));
  for (const candidate of free) {
    const text = brokenTextOf(candidate.item, lost);
    if (text !== undefined && isMeant(candidate, text)) return text;
  }
  return undefined;
}
