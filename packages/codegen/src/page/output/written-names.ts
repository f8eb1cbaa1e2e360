// The ids and classes that a person chose for an element. A locator may use what a library or a build has added too, but
// in a path that says nothing.
import { classesOf, idOf, type Item } from "@pomkit/page-reader";

/** A library's class for a part of one of its components, as in `mantine-Select-input`. */
const COMPONENT_PART = /^([a-z]+-)([A-Z][A-Za-z]+-[a-z][A-Za-z]*)$/;
/** What other components are built on. */
const PRIMITIVE = /^(?:Unstyled|Base|Box\b)/;
/** CSS Modules' hash, after `Cart_remove`. */
const MODULE_HASH = /(?<=^[A-Za-z-]+_[A-Za-z-]+)__[\w-]{5}$|(?<=-module__\w+?)___?[\w-]{5}$/;
/** What styled-components puts beside its `sc-` class. */
const STYLE_HASH = /^[A-Za-z]{5,8}$/;

const allClassesOf = ({ attributes }: Item): string[] => attributes.class?.split(/\s+/) ?? [];

/** Whether a name starts as the classes of the element's library do. */
const isFromLibrary = (name: string, item: Item): boolean =>
  allClassesOf(item).some((other) => name.startsWith(COMPONENT_PART.exec(other)?.[1] ?? "\0"));

export function writtenIdOf(item: Item): string | undefined {
  const id = idOf(item);
  return id !== undefined && isFromLibrary(id, item) ? undefined : id;
}

export function writtenClassesOf(item: Item): string[] {
  const isStyled = allClassesOf(item).some((name) => /(?:^|-)sc-/.test(name));
  // A CSS module's class is no locator, but the part before its hash is a good name.
  const unhashed = item.attributes.class?.replace(/\S+/g, (name) => name.replace(MODULE_HASH, ""));
  return classesOf({ ...item, attributes: { ...item.attributes, class: unhashed } }).flatMap((name) => {
    const part = COMPONENT_PART.exec(name)?.[2];
    if (part !== undefined) return PRIMITIVE.test(part) ? [] : part;
    if (isFromLibrary(name, item) || (isStyled && STYLE_HASH.test(name) && /[A-Z]/.test(name))) return [];
    return name.replace(MODULE_HASH, "").replace(/-module_/, "_");
  });
}
