// Small changes to a page's facts, each of which breaks one link. Real redesigns have too few of these, and too few removals.
import { pick } from "./random.js";

const WORDS = "item main new view panel entry current quick area app content action default base control".split(" ");
const OTHER_WORDS = "Weiter Ajouter Fortsett Buscar Lagre Apri Zoeken Ohje Wyślij Übersicht Rediger Cerrar".split(" ");
const SEEN = /^(aria-label|title|alt|placeholder|data-.*(title|tooltip))$/;

const isAt = (facts, { path }) => facts.path === path || facts.path.startsWith(`${path}/`);
const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Changes a text in an element, in what holds it and what it holds, and in what its neighbours read of it. */
function retext(page, element, from, to) {
  const pattern = new RegExp(escaped(from), "i");
  const change = (text) => text.replace(pattern, () => to).trim();
  const label = page.find(({ control }) => control === element.key);
  for (const facts of page) {
    if (isAt(facts, element) || isAt(element, facts) || (label && (isAt(facts, label) || isAt(label, facts)))) {
      for (const name of ["text", "fullName", "label"]) facts[name] = change(facts[name]);
      if (facts.phrases) facts.phrases = facts.phrases.map(change);
      for (const name of Object.keys(facts.attributes))
        if (SEEN.test(name)) facts.attributes[name] = change(facts.attributes[name]);
    } else if (Math.abs(facts.key - element.key) < 12) facts.near = change(facts.near);
  }
}

/** Takes an element out. Those after it move up, as they would in a browser. */
function remove(page, element) {
  const later = page.filter(({ parent, key }) => parent === element.parent && key > element.key);
  const next = later.find(({ visible }) => visible);
  const shift = next && element.visible ? [element.box[0] - next.box[0], element.box[1] - next.box[1]] : [0, 0];
  if (element.text) retext(page, element, element.text, "");
  for (const facts of page.filter((each) => isAt(each, element))) facts.isRemoved = true;
  for (const sibling of later) {
    const [old, rank] = [sibling.path, Number(/\[(\d+)\]$/.exec(sibling.path)?.[1] ?? 1) - 1];
    const path = sibling.tag === element.tag ? old.replace(/\[\d+\]$/, rank > 1 ? `[${rank}]` : "") : old;
    for (const facts of page.filter(
      (each) => !each.isRemoved && each.key >= sibling.key && isAt(each, { path: old }),
    )) {
      facts.path = path + facts.path.slice(old.length);
      if (facts.visible) facts.box = [facts.box[0] + shift[0], facts.box[1] + shift[1], ...facts.box.slice(2)];
    }
  }
}

function rename(page, elements, { identifiers }, random) {
  const [word, other] = [pick(random, WORDS), pick(random, WORDS)];
  const way = pick(random, [
    (name) => `${name}-${word}`,
    (name) => `${word}-${name}`,
    (name) => name.replace(/[a-z\d]+$/i, word),
    (name) => name.replace(/^[a-z\d]+/i, word),
    (name) => (name.includes("-") ? name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()) : `${name}s-list`),
    () => `${word}-${other}`,
    () => "",
    () => "",
  ]);
  let hasChanged = false;
  for (const { attributes } of page.filter((facts) => elements.some((element) => isAt(facts, element)))) {
    for (const [name, value] of Object.entries(attributes)) {
      if (SEEN.test(name)) continue;
      const now = value
        .split(" ")
        .map((each) => (identifiers.includes(each) ? way(each) : each))
        .join(" ")
        .trim();
      hasChanged ||= now !== value;
      if (now === "" && value !== "") delete attributes[name];
      else attributes[name] = now;
    }
  }
  return hasChanged;
}

function reword(page, element, text, random) {
  const words = text.split(" ");
  const word = pick(random, WORDS);
  const now = pick(random, [
    `${text} ${word}`,
    `${word} ${text}`,
    words.length > 1 ? words.slice(1).join(" ") : `${text}s ${word}`,
    words.length > 1 ? words.slice(0, -1).join(" ") : `${word} ${text} ${pick(random, WORDS)}`,
    words.with(Math.floor(random() * words.length), word).join(" "),
    words.map(() => pick(random, OTHER_WORDS)).join(" "),
    words.map(() => pick(random, OTHER_WORDS)).join(" "),
  ]);
  const before = JSON.stringify(element);
  retext(page, element, text, now);
  return JSON.stringify(element) !== before;
}

const ROLES = {
  button: ["link", "a"],
  link: ["button", "button"],
  checkbox: ["switch", "input"],
  textbox: ["searchbox", "input"],
};

/** Each changes the facts, and gives the search as it then is. It gives nothing where it does not apply. */
const CHANGES = {
  removed(page, search, elements) {
    for (const element of elements.toReversed()) remove(page, element);
    return { ...search, truth: [] };
  },

  changed(page, search, elements, random) {
    const { wanted } = search;
    const [element] = elements;
    const [role, tag] = ROLES[wanted.kind.role] ?? [];
    const text = wanted.text || wanted.content;
    const draw = random();
    if (draw < 0.08 && element.visible) {
      for (const facts of page.filter((each) => isAt(each, element)))
        Object.assign(facts, { visible: false, exposed: false, box: [0, 0, 0, 0] });
      return { ...search, unfiltered: undefined, unchanged: [...search.unchanged, element.key] };
    }
    if (draw < 0.25 && role && text) {
      for (const facts of page.filter((each) => isAt(each, element) && each !== element))
        facts.path = facts.path.replace(element.path, element.path.replace(/[^/]*$/, `${tag}[99]`));
      Object.assign(element, { ariaRole: role, tag, path: element.path.replace(/[^/]*$/, `${tag}[99]`) });
      return { ...search, unfiltered: undefined };
    }
    if (text && elements.length === 1)
      return (
        reword(page, element, text, random) && { ...search, unfiltered: wanted.text ? undefined : search.unfiltered }
      );
    return rename(page, elements, wanted, random) && { ...search, unfiltered: undefined };
  },
};

/**
 * Makes one kind of change for some links at once, but for none whose element lies in another's.
 *
 * @returns The page with the searches of the links that are now broken.
 */
export function withChange(kind, { facts, others }, searches, random) {
  const page = facts.map((each) => ({ ...each, attributes: { ...each.attributes } }));
  const changed = [];
  const broken = searches.flatMap((search) => {
    const elements = search.truth.map((key) => page[key]);
    const isNested = (element) =>
      changed.some((other) => isAt(facts[element.key], other) || isAt(other, facts[element.key]));
    if (elements.length === 0 || elements.length > 30 || elements.some(isNested)) return [];
    changed.push(...elements.map(({ key }) => facts[key]));
    return CHANGES[kind](page, search, elements, random) || [];
  });
  // A key is an element's position, so those that stay are counted afresh.
  const kept = page.filter(({ isRemoved }) => !isRemoved);
  const keys = new Map(kept.map(({ key }, position) => [key, position]));
  const moved = (some) => some?.flatMap((key) => keys.get(key) ?? []);
  return {
    others,
    facts: kept.map((each) => ({ ...each, key: keys.get(each.key), parent: keys.get(each.parent) ?? -1 })),
    searches: broken.map((search) => ({
      ...search,
      ...Object.fromEntries(
        ["truth", "parents", "unchanged", "unfiltered", "claimed"].map((name) => [name, moved(search[name])]),
      ),
      below: search.below.map((link) => ({ ...link, matches: moved(link.matches) })),
      among: undefined,
    })),
  };
}
