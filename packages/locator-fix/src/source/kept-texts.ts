import { bare, COMPUTED, isCall, isFields, propertiesOf, rangeOf, type Syntax, type Value } from "@pomkit/source-edit";
import type { Part, WrittenPart } from "./parts";

const valuesOf = ({ value, options }: Part): Value[] => [
  value,
  ...(isFields(options) ? Object.values(options.fields) : []),
];

/**
 * The computed texts of a part, each as its value and its source, if the wanted link has them all unchanged. Then an edit
 * can change what is beside them, as the selector in `locator("h2", { hasText: name })`.
 */
export function keptTexts(
  source: string,
  written: WrittenPart,
  actual: Part,
  wanted: readonly Part[],
): [string, string][] | undefined {
  const { node, name, value, options } = written;
  if (!isCall(node) || options === COMPUTED || (isFields(options) && options.isOpen)) return undefined;
  const objects = node.arguments.map(bare).filter((argument) => argument.type === "ObjectExpression");
  const optionOf = (key: string): Syntax.Node | undefined =>
    objects.map((object) => propertiesOf(object).get(key)?.value).find(Boolean);
  const computed: [Syntax.Node | undefined, Value][] =
    value === COMPUTED ? [[optionOf(name) ?? node.arguments[0], actual.value]] : [];
  for (const [key, field] of isFields(options) ? Object.entries(options.fields) : [])
    if (field === COMPUTED)
      computed.push([optionOf(key), isFields(actual.options) ? actual.options.fields[key] : undefined]);
  const textOf = (each: Value): string | undefined =>
    typeof each === "string" || each instanceof RegExp ? String(each) : undefined;
  const texts = computed.flatMap(([at, its]): [string, string][] => {
    const text = textOf(its);
    // A role or a selector can be spelled like the text by chance.
    const isKeptOnce = wanted.flatMap(valuesOf).filter((each) => textOf(each) === text).length === 1;
    return at && text !== undefined && isKeptOnce ? [[text, source.slice(rangeOf(at).start, rangeOf(at).end)]] : [];
  });
  return texts.length === computed.length ? texts : undefined;
}
