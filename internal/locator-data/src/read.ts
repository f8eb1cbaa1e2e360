import type { Argument, Call, LocatorData } from "./data";

const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\$]|\$(?!\{)|\\.)*`/sy;
const REGEXP = /\/((?:[^/\\[\n]|\\[^\n]|\[(?:[^\]\\\n]|\\[^\n])*\])+)\/([a-z]*)/y;
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis;
const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

function unquote(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE, (_, wide?: string, unit?: string, byte?: string, other?: string) => {
    const hex = wide ?? unit ?? byte;
    return hex === undefined ? (CONTROLS[other ?? ""] ?? other ?? "") : String.fromCodePoint(parseInt(hex, 16));
  });
}

class Reader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  all(): Call[] {
    const calls = this.#calls();
    this.#expect(/$/y);
    return calls;
  }

  #call(): Call {
    const [, method = ""] = this.#expect(/(\w+)\s*\(/y);
    return { method, args: this.#list(/\)/y, () => this.#argument()) };
  }

  #calls(): Call[] {
    this.#take(/(this\.)?page\./y);
    const calls = [this.#call()];
    while (this.#take(/\./y)) calls.push(this.#call());
    return calls;
  }

  #argument(): Argument {
    const string = this.#take(STRING);
    if (string) return unquote(string[0]);
    const pattern = this.#take(REGEXP);
    if (pattern) {
      const { source, flags } = new RegExp(pattern[1] ?? "", pattern[2]);
      return { regexp: source, flags };
    }
    const simple = this.#take(/-?\d+|true\b|false\b/y);
    if (simple) return JSON.parse(simple[0]) as number | boolean;
    if (!this.#take(/\{/y)) return { calls: this.#calls() };
    const entry = (): [string, Argument] => [this.#expect(/(["']?)(\w+)\1\s*:/y)[2] ?? "", this.#argument()];
    return { options: Object.fromEntries(this.#list(/\}/y, entry)) };
  }

  #list<Item>(end: RegExp, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.#take(end)) {
      items.push(read());
      if (this.#take(/,/y)) continue;
      this.#expect(end);
      break;
    }
    return items;
  }

  #take(token: RegExp): RegExpExecArray | null {
    while (/\s/.test(this.#text.charAt(this.#at))) this.#at++;
    token.lastIndex = this.#at;
    const found = token.exec(this.#text);
    if (found) this.#at = token.lastIndex;
    return found;
  }

  #expect(token: RegExp): RegExpExecArray {
    const found = this.#take(token);
    if (!found) throw new SyntaxError(`Unexpected text at character ${this.#at + 1}.`);
    return found;
  }
}

/**
 * Reads a locator as Playwright prints it, or as a user types it in an answer. It runs nothing, and throws a SyntaxError
 * at anything but calls with literal arguments.
 */
export const readLocator = (code: string): LocatorData => new Reader(code).all();
