import { locatorNamesPassword } from "../find/names";
import { REDACTED } from "../match/spans";
import type { Visitor } from "../secrets/visitor";
import { visitData, isFields, mapFields, mapItems, textOf, type Fields } from "./data";

/** A call's method in a trace, or the start of its step's title. */
const TYPES = /^(?:fill|type|press|insert|keyboard(?:Type|InsertText|Press))\b/i;
const MOVES_FOCUS = /^(?:(?:mouse|dbl|double )?click|tap|focus|clear|goto|navigate|reload|check|select)/i;

/** Follows one test's calls, to tell what goes into a password field. */
export class Typing {
  readonly #visitor: Visitor;
  #isOnPassword = false;
  /** The last call that could move the focus, and what it typed. */
  #last: { id: unknown; text: string } | undefined;

  constructor(visitor: Visitor) {
    this.#visitor = visitor;
  }

  onCall(id: unknown, action: string, params: unknown): void {
    const isTyping = TYPES.test(action);
    if (!isTyping && !MOVES_FOCUS.test(action)) return;
    const { selector, locator, value, text, key }: Fields = isFields(params) ? params : {};
    const target = textOf(selector ?? locator);
    // The keyboard types wherever the focus is. A call of an element handle says nothing of its element.
    if (target || !isTyping || value !== undefined) this.#isOnPassword = locatorNamesPassword(target);
    const isCharacter = textOf(key).length === 1;
    this.#last = { id, text: isTyping ? textOf(isCharacter ? key : (value ?? text)) : "" };
    if (/Tab|Enter/.test(textOf(key))) this.#isOnPassword = false;
    this.#learn();
  }

  /** A call has turned out to act on a password field. */
  onPasswordField(id: unknown): void {
    if (id !== this.#last?.id) return;
    this.#isOnPassword = true;
    this.#learn();
  }

  /** After a call, a password field holds this. */
  onPassword(id: unknown, value: string): void {
    if (this.#last?.text && value.endsWith(this.#last.text)) this.onPasswordField(id);
  }

  #learn(): void {
    if (this.#isOnPassword && this.#last && this.#visitor.secrets.findsCredentials)
      this.#visitor.learn?.(this.#last.text, "password");
  }
}

function withoutTyped(data: unknown, typed: ReadonlySet<string>, key = ""): unknown {
  if (Array.isArray(data)) return mapItems(data, (item) => withoutTyped(item, typed, key));
  if (isFields(data)) return mapFields(data, (value, name) => withoutTyped(value, typed, name));
  return /^(?:value|text|key|expected|string|s)$/.test(key) && typed.has(textOf(data)) ? REDACTED : data;
}

/** The parameters or the result of a call or a step. */
export const visitCallData = <Data>(data: Data, visitor: Visitor): Data =>
  visitData(visitor.secrets.typed.size > 0 ? (withoutTyped(data, visitor.secrets.typed) as Data) : data, visitor);
