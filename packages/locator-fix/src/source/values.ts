import { bare, keyOf, type Syntax } from "@pomkit/source-edit";

/** Stands for an expression whose value only running it would tell. */
export const COMPUTED = Symbol("computed");

/** An argument as far as the source spells it out. */
export type Value = string | number | boolean | RegExp | undefined | typeof COMPUTED | Fields;

/** An object literal. It is open if a spread or a computed key may add fields. */
export interface Fields {
  fields: Record<string, Value>;
  isOpen: boolean;
}

export const isFields = (value: Value): value is Fields => typeof value === "object" && "fields" in value;

/** An object literal's properties by name. */
export function propertiesOf(object: Syntax.ObjectExpression): Map<string, Syntax.ObjectProperty> {
  return new Map(
    object.properties.flatMap((property) => {
      const key = keyOf(property);
      return key === undefined || property.type !== "ObjectProperty" ? [] : [[key, property]];
    }),
  );
}

export function valueOf(argument: Syntax.Node | undefined): Value {
  const node = argument && bare(argument);
  switch (node?.type) {
    case undefined:
      return undefined;
    case "StringLiteral":
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? COMPUTED) : COMPUTED;
    case "RegExpLiteral":
      try {
        return new RegExp(node.pattern, node.flags);
      } catch {
        return COMPUTED;
      }
    case "UnaryExpression":
      return node.operator === "-" && node.argument.type === "NumericLiteral" ? -node.argument.value : COMPUTED;
    case "ObjectExpression": {
      const entries = Array.from(propertiesOf(node), ([key, { value }]) => [key, valueOf(value)] as const);
      return { fields: Object.fromEntries(entries), isOpen: entries.length < node.properties.length };
    }
    default:
      return COMPUTED;
  }
}

/** Whether the source can have given a value: `same` if it spells it, and `maybe` if a computed part decides. */
export type Agreement = "same" | "maybe" | "different";

export const weakest = (agreements: Agreement[]): Agreement =>
  agreements.includes("different") ? "different" : agreements.includes("maybe") ? "maybe" : "same";

/** Playwright prints a pattern's quotes and `>>` in its own way. */
const plainPattern = (pattern: RegExp): string => String(pattern).replace(/\\(['"`>])/g, "$1");

export function agreementOf(written: Value, actual: Value): Agreement {
  if (written === COMPUTED) return "maybe";
  if (isFields(written) || isFields(actual)) {
    const none: Fields = { fields: {}, isOpen: false };
    const [one = none, other = none]: Value[] = [written, actual];
    if (!isFields(one) || !isFields(other)) return "different";
    const keys = Object.keys({ ...one.fields, ...other.fields }).filter((key) => key in one.fields || !one.isOpen);
    const given = ({ fields }: Fields, key: string): Value =>
      key === "exact" ? fields[key] || undefined : fields[key];
    return weakest([
      one.isOpen ? "maybe" : "same",
      ...keys.map((key) => agreementOf(given(one, key), given(other, key))),
    ]);
  }
  if (written instanceof RegExp && actual instanceof RegExp)
    return plainPattern(written) === plainPattern(actual) ? "same" : "different";
  return written === actual ? "same" : "different";
}
