import { ancestorsOf, descendantsOf, type Item } from "../item";
import { isGenerated } from "./generated";

// What an element's markup offers to find it by, less whatever a build or a visit would change.

const TEST_ATTRIBUTES = ["data-testid", "data-test-id", "data-test", "data-cy", "data-qa"];
const PLAIN = /^[a-z]+(?:\d(?=[_-][a-z]))?[a-z_-]*\d?$/i;
/** One of a numbered series, or a class that styles a text as a heading. */
const UNTELLING = /[_-]\d$|^h[1-6]$|^js-focus/i;
/** These are matched with the words of a class in lower case, so `Mui-hasClearIcon` is `mui-has-clear-icon`. */
const STATE =
  /(^|-)(active|checked|closed|collapsed?|completed|current|dirty|disabled|done|editing|empty|even|expanded|fade|filled|focus(ed|able|-visible)?|hidden|hover(ed|ing)?|inactive|indeterminate|invalid|loading|odd|open(ed)?|pressed|pristine|selected|show|shrink|sorted|touched|valid|visible)$|(^|-)(is|has|not|status|state)-|-(error|success|warning|danger|adorned-(start|end))$/;
/** A library's variants, such as `MuiButton-sizeSmall` and `button--primary`. */
const VARIANT =
  /--|-(color|size|variant|edge|elevation|padding|margin|align|position|gutters|underline|body|subtitle)(-[a-z]+|\d)$|-(primary|secondary|default|info|contained|outlined?|text|standard|small|medium|large|full-width|gutters|rounded|dense|horizontal|vertical)(-(primary|secondary))?$|^btn$/;
const STYLE =
  /^([mp][trblxyse]?|[whdgz]|align|bg|border|clearfix|col|container|fa[srb]?|flex|float|font|fs|fst|fw|lh|opacity|gap|grid|inline|items|justify|leading|m(in|ax)|order|overflow|position|pull|rounded|row|shadow|small|space|sr|text|transition|absolute|block|fixed|relative|sticky)(-|$)|-(xs|sm|md|lg|xl|block|dark|light)$/;
const ICON =
  /^(?:fa|bi|icon|mdi|ti|glyphicon|lucide|feather)-(?!button|solid|regular|brands|fw$|sm$|lg$|xs$)([a-z-]+)$/;

const OF_A_RECORD = /\w{24}|\/\d+(\/|$)|\/(users?|u|people|members|profiles?)\/(?!new$|edit$|sign_|settings)\w/;

const isWritten = (word: string, others?: string[]): boolean =>
  PLAIN.test(word) && !UNTELLING.test(word) && !isGenerated(word, others);
/** A database key, a UUID or a hash. */
const holdsKey = (text: string): boolean => /\d{4}|(?=[a-f]*\d)[\da-f]{8}/i.test(text) || text.length > 80;

export function idOf({ attributes: { id = "" } }: Item): string | undefined {
  return isWritten(id) ? id : undefined;
}

export function testIdOf({ tag, attributes }: Item): { attribute: string; value: string } | undefined {
  const attribute = TEST_ATTRIBUTES.find((name) => attributes[name]);
  const value = attribute && attributes[attribute];
  // MUI gives each icon its name as a test id in development builds only.
  return value && !holdsKey(value) && !(tag === "svg" && value.endsWith("Icon")) ? { attribute, value } : undefined;
}

/** The `name` attribute. */
export function fieldNameOf({ attributes: { name = "" } }: Item): string | undefined {
  return /^[a-z][\w.$[\]-]*$/i.test(name) && name.length <= 80 && !isGenerated(name) ? name : undefined;
}

/** The classes that say what it is, rather than how it looks or what state it is in. */
export function classesOf({ attributes }: Item): string[] {
  const all = attributes.class?.split(/\s+/) ?? [];
  return all.filter((name) => {
    const words = name.replace(/(?<=[a-z])(?=[A-Z])|(?<!_)_(?!_)/g, "-").toLowerCase();
    return isWritten(name, all) && !STATE.test(words) && !VARIANT.test(words) && !STYLE.test(name);
  });
}

/** A link's target, unless it could hold a key or a credential. */
export function hrefOf({ attributes: { href = "" } }: Item): string | undefined {
  return /^(https?:)?[\w./#-]*[a-z/][\w./#-]*$/i.test(href) && !holdsKey(href) && !OF_A_RECORD.test(href)
    ? href
    : undefined;
}

/** What comes before the key in a link's target: `/orders/` in `/orders/17`. */
export function hrefStartOf({ attributes: { href = "" } }: Item): string | undefined {
  return OF_A_RECORD.test(href) || holdsKey(href)
    ? /^(\/(?:[a-z-]+\/)+?)(?:[\w-]*\d|[^/]+$)/i.exec(href)?.[1]
    : undefined;
}

/** The class or the tag of the avatar that it holds, as a selector. */
export function avatarIn(item: Item): string | undefined {
  const marks = descendantsOf(item)
    .slice(0, 20)
    .flatMap((inner) => [inner.tag, ...classesOf(inner).map((name) => `.${name}`)]);
  return marks.find((mark) => /^[\w.-]*avatar[\w-]*$/i.test(mark));
}

/** The class of the icon that it is or holds, and the icon's name. */
export function iconOf(item: Item): { className: string; word: string; isOwn: boolean } | undefined {
  for (const holder of [item, ...descendantsOf(item).slice(0, 4)]) {
    for (const className of holder.attributes.class?.split(/\s+/) ?? []) {
      const word = ICON.exec(className)?.[1];
      if (word) return { className, word, isOwn: holder === item };
    }
  }
  return undefined;
}

/** The first heading inside it. */
export function headingOf(item: Item): Item | undefined {
  return descendantsOf(item).find(({ role, name, visible }) => role === "heading" && visible && name !== "");
}

/** What a person would call a container: its first heading, or else its label, or else its first words. */
export function captionIn(item: Item): Item | undefined {
  const worded = descendantsOf(item).filter(({ visible, lastingText }) => visible && /\p{L}{2}/u.test(lastingText));
  const isPlain = (inner: Item): boolean =>
    inner.children.length === 0 &&
    inner.text === inner.lastingText &&
    inner.text.length <= 40 &&
    // The words in a row or in a control are data, or belong to that control.
    ![inner, ...ancestorsOf(inner, item)].some(({ ariaRole }) => /^(listitem|row|option|button|link)$/.test(ariaRole));
  const label = worded.find(({ tag }) => tag === "label" || tag === "legend");
  return headingOf(item) ?? label ?? worded.slice(0, 8).find(isPlain);
}
