import { credentialsRead, credentialsWritten, usesStorage, type Credential } from "../find/in-script";
import { kindOfField } from "../find/names";
import type { Visitor } from "../secrets/visitor";
import { isFields, textOf, type Fields } from "./data";

/** The strings, arrays and objects of a value as `evaluate` sends it. */
function deserialized(value: unknown): unknown {
  if (!isFields(value)) return undefined;
  if (Array.isArray(value.a)) return value.a.map(deserialized);
  if (!Array.isArray(value.o)) return value.s;
  return Object.fromEntries(value.o.filter(isFields).map(({ k, v }) => [textOf(k), deserialized(v)]));
}

/** `addInitScript` sends a function and its argument as one text: `(function)(argument)`. */
function splitCall(source: string): [script: string, argument: unknown] {
  for (const { index } of [...source.matchAll(/\)\((?=["[{])/g)].slice(-20)) {
    try {
      return [source.slice(0, index), JSON.parse(source.slice(index + 2, source.lastIndexOf(")")))];
    } catch {
      // These brackets are the function's own, or inside the argument.
    }
  }
  return [source, undefined];
}

/** Follows one trace's calls, to tell what the test puts into storage or takes from it under a telling key. */
export class StorageCalls {
  readonly #visitor: Visitor;
  /** How to read the result of each call that has not ended. */
  readonly #open = new Map<unknown, (value: unknown) => Credential[]>();

  constructor(visitor: Visitor) {
    this.#visitor = visitor;
  }

  onCall(id: unknown, method: string, params: unknown): void {
    if (!this.#visitor.learn || !this.#visitor.secrets.findsCredentials) return;
    const { expression, source, arg, name, value }: Fields = isFields(params) ? params : {};
    if (method.startsWith("webStorage") && kindOfField(textOf(name))) {
      this.#learn([[textOf(value), "named"]]);
      this.#open.set(id, (result) => [[textOf(result), "named"]]);
    }
    if (!usesStorage(textOf(expression ?? source))) return;
    const [script, argument] = isFields(arg)
      ? [textOf(expression), deserialized(arg.value)]
      : splitCall(textOf(source));
    this.#learn(credentialsWritten(script, argument));
    this.#open.set(id, (result) => credentialsRead(script, argument, deserialized(result)));
  }

  onResult(id: unknown, result: unknown): void {
    if (isFields(result)) this.#learn(this.#open.get(id)?.(result.value) ?? []);
    this.#open.delete(id);
  }

  #learn(credentials: Credential[]): void {
    for (const [value, kind] of credentials) this.#visitor.learn?.(value, kind);
  }
}
