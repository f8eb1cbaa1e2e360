import { PomkitError, show } from "@pomkit/runtime";
import { startStep, type StepOptions } from "./with-step";

/** What the compiler asks for, and so prints, when the decorated member is not an async method. */
interface MakeItAsync {
  "@step needs a method that returns a Promise: make it async": never;
}

type Checked<Member, Kind = "method"> = [Member, Kind] extends [(...args: never) => PromiseLike<unknown>, "method"]
  ? unknown
  : MakeItAsync;

/** A decorator for async methods, in the standard and the legacy (`experimentalDecorators`) form. */
export interface StepDecorator {
  <Member, Kind>(method: Member, context: { kind: Kind } & Checked<Member, Kind>): void;
  <Member>(target: object, key: string | symbol, descriptor: { value?: Member } & Checked<Member>): void;
}

/** The same, in a shape from which the compiler infers the method's arguments for a title function. */
export interface TitledStepDecorator<Args extends unknown[], Result> {
  (method: (...args: Args) => Result, context: { kind: "method" } & Checked<() => Result>): void;
  (
    target: object,
    key: string | symbol,
    descriptor: { value?: (...args: Args) => Result } & Checked<() => Result>,
  ): void;
}

/** `@step` itself, and the calls that configure it. */
interface Step extends StepDecorator {
  (options?: StepOptions): StepDecorator;
  (title: string, options?: StepOptions): StepDecorator;
  <Args extends unknown[] = never, Result = Promise<unknown>>(
    title: NoInfer<(...args: Args) => string>,
    options?: StepOptions,
  ): TitledStepDecorator<Args, Result>;
}

type Title = string | ((...args: unknown[]) => string) | undefined;
type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The class that a method was called on, or its nearest ancestor that has a name. */
function className(self: unknown): string | undefined {
  let owner: unknown = typeof self === "function" ? self : (self as object | undefined)?.constructor;
  while (typeof owner === "function" && owner !== Object) {
    // Compilers name an anonymous class `_class`, `_a` or `default_1` when they lower its decorators.
    if (typeof owner.name === "string" && !/^(_[Cc]lass\d*|_[a-z]|_?default(_\d+)?|)$/.test(owner.name))
      return owner.name;
    owner = Object.getPrototypeOf(owner);
  }
  return undefined;
}

interface MetadataApi {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata?(key: unknown, target: object): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object): void;
}

function copyMetadata(from: object, to: object): void {
  const api = Reflect as MetadataApi;
  for (const key of api.getOwnMetadataKeys?.(from) ?? [])
    api.defineMetadata?.(key, api.getOwnMetadata?.(key, from), to);
}

function wrap(method: Method, key: string | symbol, title: Title, options: StepOptions | undefined): Method {
  const name = typeof key === "symbol" ? `[${key.description ?? ""}]` : key;
  async function stepped(this: unknown, ...args: unknown[]): Promise<unknown> {
    const text =
      typeof title === "function"
        ? title.apply(this, args)
        : (title ?? [className(this), name].filter(Boolean).join("."));
    return await startStep(stepped, text, () => method.apply(this, args), options);
  }
  // Other decorators keep their data on the method: in properties, or through reflect-metadata.
  const kept: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(method);
  for (const own of ["prototype", "arguments", "caller"]) Reflect.deleteProperty(kept, own);
  copyMetadata(method, stepped);
  return Object.defineProperties(stepped, { ...kept, name: { value: name } });
}

function decorate([first, second, third]: unknown[], title?: Title, options?: StepOptions): unknown {
  const context = isContext(second) ? second : undefined;
  const descriptor = third as PropertyDescriptor | undefined;
  const key = context ? (context.name ?? "") : (second as string | symbol);
  const method: unknown = context ? context.kind === "method" && first : descriptor?.value;
  if (typeof method !== "function") {
    throw new PomkitError(
      "POMKIT_INVALID_STEP",
      `@step decorates methods, and ${show(key)} is not one. Make it an async method.`,
    );
  }
  const stepped = wrap(method as Method, key, title, options);
  return context ? stepped : { ...descriptor, value: stepped };
}

function isContext(value: unknown): value is DecoratorContext {
  return typeof value === "object" && value !== null && "kind" in value && "addInitializer" in value;
}

/**
 * Reports each call of an async method as a step, titled `Class.method` unless you give a title.
 *
 * Static, inherited and `#private` methods work. `this`, the arguments, the result and any error pass through unchanged,
 * and the method keeps what other decorators put on it. playwright-bdd calls the method as `@When` found it, so a `@step`
 * above `@When` adds no step to a scenario. A configured decorator that you keep in a constant is a `StepDecorator`, or
 * a `TitledStepDecorator` if it has a title function.
 *
 * @example
 * class Cart {
 *   \@step((item: string) => `Add ${item}`, { box: true })
 *   async add(item: string) {}
 * }
 */
export const step = ((...args: unknown[]): unknown => {
  const [first, second] = args;
  if (isContext(second) || typeof second === "string" || typeof second === "symbol") return decorate(args);
  const hasTitle = typeof first === "string" || typeof first === "function";
  const options = (hasTitle ? second : (first ?? second)) as StepOptions | undefined;
  return (...member: unknown[]) => decorate(member, hasTitle ? (first as Title) : undefined, options);
}) as Step;
