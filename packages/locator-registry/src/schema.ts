import { attributeSelector, invalidArgument, PomkitError, show, warnOfUnknownOptions } from "@pomkit/runtime";
import type { FilterOptions } from "./builder-types";
import { createDefinition, createStrategy } from "./model/define";
import type { Definition } from "./model/definition";
import { isOptions } from "./model/options";
import { refinements } from "./model/refinements";
import type { StrategyArguments, StrategyKind } from "./model/strategies";

/** Picks which field of a schema object is used. */
export enum GetByMethod {
  role = "role",
  text = "text",
  label = "label",
  placeholder = "placeholder",
  altText = "altText",
  title = "title",
  locator = "locator",
  frameLocator = "frameLocator",
  testId = "testId",
  dataCy = "dataCy",
  id = "id",
}

/** The strategy behind each field. */
const KINDS = {
  role: "getByRole",
  text: "getByText",
  label: "getByLabel",
  placeholder: "getByPlaceholder",
  altText: "getByAltText",
  title: "getByTitle",
  locator: "locator",
  frameLocator: "frameLocator",
  testId: "getByTestId",
  dataCy: "locator",
  id: "getById",
} as const satisfies Record<GetByMethod, StrategyKind>;

/** Suites often repeat a schema's path in it as `locatorSchemaPath`, which does no harm. */
const FIELDS = [
  "locatorMethod",
  "locatorSchemaPath",
  "filter",
  ...Object.keys(KINDS).flatMap((field) => [field, `${field}Options`]),
];

type Field = Exclude<keyof typeof KINDS, "dataCy">;
type ArgumentsOf<Name extends Field> = StrategyArguments[(typeof KINDS)[Name]];
type ValueFields = { [Name in Field]?: ArgumentsOf<Name>[0] };
type OptionFields = {
  [Name in Exclude<Field, "frameLocator" | "testId" | "id"> as `${Name}Options`]?: ArgumentsOf<Name>[1];
};

/** A definition as a plain object. `locatorMethod` picks the field that is used, and `filter` is the first step. */
export interface LocatorSchemaWithoutPath extends ValueFields, OptionFields {
  locatorMethod: GetByMethod;
  /** The value of the `data-cy` attribute. */
  dataCy?: string;
  filter?: FilterOptions<string>;
}

export function definitionOfSchema(path: string, schema: unknown, source: Definition["source"]): Definition {
  const call = `addSchema(${show(path)})`;
  if (!isOptions(schema)) throw invalidArgument(call, "a schema object", schema);
  warnOfUnknownOptions("addSchema()", schema, FIELDS);
  const field = schema.locatorMethod as GetByMethod;
  if (!Object.hasOwn(KINDS, field))
    throw invalidArgument(call, `a locatorMethod of ${Object.keys(KINDS).join(", ")}`, field);
  let value = schema[field];
  if (value === undefined) {
    const message = `${call} has the locatorMethod "${field}" but no "${field}" field. Add it, or pick another method.`;
    throw new PomkitError("POMKIT_INVALID_ARGUMENT", message);
  }
  if (field === GetByMethod.dataCy) {
    if (typeof value !== "string") throw invalidArgument(call, "a string as dataCy", value);
    value = attributeSelector("data-cy", value.replace(/^data-cy=/, ""));
  }
  const definition = createDefinition(createStrategy(KINDS[field], value, schema[`${field}Options`]), source);
  return schema.filter === undefined ? definition : refinements.filter(definition, schema.filter);
}
