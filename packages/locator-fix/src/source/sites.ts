import { isStrategyName } from "@pomkit/locator-data";
import { bare, COMPUTED, isCall, isMember, propertiesOf, rangeOf, valueOf } from "@pomkit/source-edit";
import type { Call, Module, Syntax } from "@pomkit/source-edit";
import {
  callsIn,
  filterParts,
  nameNodeOf,
  nameOf,
  receiverOf,
  stepParts,
  strategyParts,
  type WrittenPart,
} from "./parts";

/** A place in a file that declares a link. */
export interface Site {
  /** `.getByRole(…)`, a component's `$getByRole(…)`, `new Card("selector")`, or an object for `addSchema`. */
  form: "method" | "finder" | "constructor" | "schema";
  /** The strategy, and then the steps that are chained to it. */
  parts: [WrittenPart, ...WrittenPart[]];
  /** The offset of the name that a stack trace points at. */
  anchor: number;
  /** The statement that it is in. */
  statement: { start: number; end: number };
  /** It declares a path or a seed, and so is no plain Locator. */
  isPath?: boolean;
}

/** The strategy behind each field of a schema object. */
export const SCHEMA_FIELDS: Record<string, string> = {
  role: "getByRole",
  text: "getByText",
  label: "getByLabel",
  placeholder: "getByPlaceholder",
  altText: "getByAltText",
  title: "getByTitle",
  locator: "locator",
  frameLocator: "frameLocator",
  testId: "getByTestId",
  id: "getById",
};

/** `role` for `GetByMethod.role` or `"role"`. */
export function methodOfSchema(object: Syntax.ObjectExpression): { field: string; node: Syntax.Node } | undefined {
  const written = propertiesOf(object).get("locatorMethod")?.value;
  const node = written && bare(written);
  if (node?.type === "StringLiteral") return { field: node.value, node };
  return isMember(node) && node.property.type === "Identifier"
    ? { field: node.property.name, node: node.property }
    : undefined;
}

function schemaParts(object: Syntax.ObjectExpression): WrittenPart[] {
  const { field = "" } = methodOfSchema(object) ?? {};
  const properties = propertiesOf(object);
  const unwritten = properties.size < object.properties.length ? COMPUTED : undefined;
  const value = valueOf(properties.get(field)?.value) ?? COMPUTED;
  const filters = filterParts(valueOf(properties.get("filter")?.value), object);
  if (field === "dataCy") {
    const selector = typeof value === "string" ? `[data-cy=${JSON.stringify(value.replace(/^data-cy=/, ""))}]` : value;
    return [...strategyParts("locator", selector, undefined, object), ...filters];
  }
  const options = valueOf(properties.get(`${field}Options`)?.value) ?? (field === "role" ? unwritten : undefined);
  return Object.hasOwn(SCHEMA_FIELDS, field)
    ? [...strategyParts(SCHEMA_FIELDS[field] ?? "", value, options, object), ...filters]
    : [];
}

function formOf(call: Call): { form: Site["form"]; kind: string } | undefined {
  const name = nameOf(call);
  if (call.type === "NewExpression" || call.callee.type === "Super" || /^\$(table|combobox)$/.test(name))
    return call.arguments.length > 0 ? { form: "constructor", kind: "locator" } : undefined;
  if (name === "$") return { form: "finder", kind: "locator" };
  if (isStrategyName(name.replace(/^\$/, "")))
    return { form: name.startsWith("$") ? "finder" : "method", kind: name.replace(/^\$/, "") };
  return undefined;
}

function callParts(call: Call): WrittenPart[] {
  const { kind } = formOf(call) ?? {};
  const [value, options] = call.arguments.map(valueOf);
  return kind === undefined ? [] : strategyParts(kind, value, options, call);
}

/** Whether a call's chain starts at `add(…)`, or at the parameter of an entry in `defineLocators`. */
function declaresPath(call: Call, ancestors: Syntax.Node[]): boolean {
  const [first = call] = callsIn(call);
  const start = receiverOf(first);
  if (nameOf(first) === "add") return true;
  const isInModule = ancestors.some((above) => isCall(above) && nameOf(above) === "defineLocators");
  const isItsParameter = (above: Syntax.Node): boolean =>
    "params" in above &&
    above.params[0]?.type === "Identifier" &&
    start?.type === "Identifier" &&
    above.params[0].name === start.name;
  return isInModule && ancestors.some(isItsParameter);
}

/** Every link that a file declares, in any of the ways to declare one. */
export function sitesIn(module: Module): Site[] {
  const stepsAfter = (call: Call): WrittenPart[] => {
    const [member, next] = module.ancestorsOf(call);
    if (!isMember(member) || !isCall(next) || next.callee !== member) return [];
    const parts = stepParts(next);
    return parts ? [...parts, ...stepsAfter(next)] : [];
  };

  return module.nodes.flatMap((node): Site[] => {
    const [strategy, ...steps] = isCall(node)
      ? callParts(node)
      : node.type === "ObjectExpression"
        ? schemaParts(node)
        : [];
    if (!strategy) return [];
    const ancestors = module.ancestorsOf(node);
    const inStatement = ancestors.slice(
      0,
      ancestors.findIndex(({ type }) => /Statement$|Declaration$|^Class.*Property$/.test(type)) + 1,
    );
    const calls = inStatement.filter(isCall);
    const statement = rangeOf(inStatement.at(-1) ?? node);
    if (!isCall(node)) {
      const adding = calls.find((call) => nameOf(call) === "addSchema");
      const anchor = rangeOf((adding && nameNodeOf(adding)) ?? node).start;
      return [{ statement, form: "schema", parts: [strategy, ...steps], anchor }];
    }
    const receiver = receiverOf(node);
    const from = isMember(receiver) ? receiver.property : receiver;
    const isSeed = from?.type === "Identifier" && from.name === "createReusable";
    return [
      {
        statement,
        form: formOf(node)?.form ?? "method",
        parts: [strategy, ...steps, ...stepsAfter(node)],
        anchor: rangeOf(nameNodeOf(node) ?? node).start,
        isPath: isSeed || declaresPath(node, ancestors),
      },
    ];
  });
}
