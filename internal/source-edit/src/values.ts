import type { Node, ObjectExpression, ObjectProperty } from "@babel/types";
import { beside, follow, type Expression } from "./follow";
import { spellingsOf } from "./pieces";
import { keyOf } from "./syntax";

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
export function propertiesOf(object: ObjectExpression): Map<string, ObjectProperty> {
  return new Map(
    object.properties.flatMap((property) => {
      const key = keyOf(property);
      return key === undefined || property.type !== "ObjectProperty" ? [] : [[key, property]];
    }),
  );
}

/** The one value that an expression has, through the constants of its module. */
export function valueAt(expression: Expression): Value {
  const [at, another] = follow(expression);
  if (!at || another) return COMPUTED;
  const { node } = at;
  switch (node.type) {
    case "NumericLiteral":
    case "BooleanLiteral":
      return node.value;
    case "RegExpLiteral":
      try {
        return new RegExp(node.pattern, node.flags);
      } catch {
        return COMPUTED;
      }
    case "UnaryExpression":
      return node.operator === "-" && node.argument.type === "NumericLiteral" ? -node.argument.value : COMPUTED;
    case "ObjectExpression": {
      const entries = Array.from(propertiesOf(node), ([key, { value }]) => [key, valueAt(beside(at, value))] as const);
      return { fields: Object.fromEntries(entries), isOpen: entries.length < node.properties.length };
    }
    default: {
      const [pieces = [], other] = spellingsOf(at);
      if (!at.module && pieces.length > 1) return COMPUTED;
      return other || pieces.some(({ text }) => text === undefined)
        ? COMPUTED
        : pieces.map(({ text }) => text).join("");
    }
  }
}

/** The value that a node spells out by itself, with each text as one literal. */
export const valueOf = (node: Node | undefined): Value => node && valueAt({ node });
