import type { Argument } from "@pomkit/locator-data";
import { keyOf, propertiesOf, rangeOf, type Edit, type Syntax } from "@pomkit/source-edit";
import { callsOfParts, type DataPart } from "./parts";
import type { Printer } from "./printer";
import { Refusal } from "./refusal";
import { methodOfSchema, SCHEMA_FIELDS } from "./sites";

/** The edits that make an object for `addSchema` say what these parts do. */
export function rewriteSchema(
  object: Syntax.ObjectExpression,
  wanted: DataPart[],
  keepsFilter: boolean,
  printer: Printer,
): Edit[] {
  const [strategy, ...steps] = callsOfParts(wanted);
  const method = methodOfSchema(object);
  const kind = strategy?.method;
  const isFrame = method?.field === "frameLocator";
  const field =
    isFrame && kind === "locator"
      ? method.field
      : Object.keys(SCHEMA_FIELDS).find((each) => SCHEMA_FIELDS[each] === kind);
  const canHoldSteps = keepsFilter || (steps.length <= 1 && steps.every((step) => step.method === "filter"));
  if (!strategy || !method || field === undefined || !canHoldSteps || (isFrame && field !== method.field))
    throw new Refusal("cannotExpress", "A schema object cannot hold the suggestion.");

  const properties = propertiesOf(object);
  // Each new field takes the place of the old one that did its job.
  const fields: [old: string, key: string, value: Argument | undefined][] = [
    [method.field, field, strategy.args[0]],
    [`${method.field}Options`, `${field}Options`, strategy.args[1]],
  ];
  if (!keepsFilter) fields.push(["filter", "filter", steps[0]?.args[0]]);
  const edits: Edit[] = [];
  const added: string[] = [];
  const dropped = new Set<string | undefined>();
  for (const [old, key, value] of fields) {
    const property = properties.get(key) ?? properties.get(old);
    if (value === undefined) dropped.add(key).add(old);
    else if (!property) added.push(`${key}: ${printer.value(value)}`);
    else if (keyOf(property) === key && !property.shorthand) edits.push(...printer.change(property.value, value));
    else edits.push({ ...rangeOf(property), text: `${key}: ${printer.value(value)}` });
  }
  if (field !== method.field)
    edits.push({ ...rangeOf(method.node), text: method.node.type === "StringLiteral" ? printer.string(field) : field });
  const stays = (property: Syntax.Node): boolean => keyOf(property) === undefined || !dropped.has(keyOf(property));
  return [...edits, ...printer.list(object.properties, stays, added)];
}
