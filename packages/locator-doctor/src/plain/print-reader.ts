const STRING = /'(?:[^'\\\n]|\\.)*'/sy;
const REGEXP = /\/((?:[^/\\[\n]|\\[^\n]|\[(?:[^\]\\\n]|\\[^\n])*\])+)\/([a-z]*)/y;
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis;
const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

function unquote(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE, (_, wide?: string, unit?: string, byte?: string, other?: string) => {
    const hex = wide ?? unit ?? byte;
    return hex === undefined ? (CONTROLS[other ?? ""] ?? other ?? "") : String.fromCodePoint(parseInt(hex, 16));
  });
}

/** One call, with its arguments as data. */
export interface CallText {
  name: string;
  args: unknown[];
}

/** Chained calls in an argument's place. */
export class Nested {
  readonly calls: CallText[];

  constructor(calls: CallText[]) {
    this.calls = calls;
  }
}

/** Reads a locator as Playwright or the doctor prints it, and no user's source. It runs nothing, and throws a SyntaxError at anything else. */
export class CallReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The whole text, as chained calls. */
  all(): CallText[] {
    const calls = this.#calls();
    this.#expect(/$/y);
    return calls;
  }

  #call(): CallText {
    const [, name = ""] = this.#expect(/(\w+)\s*\(/y);
    return { name, args: this.#list(/\)/y, () => this.#value()) };
  }

  #calls(): CallText[] {
    const calls = [this.#call()];
    while (this.#take(/\./y)) calls.push(this.#call());
    return calls;
  }

  #value(): unknown {
    const string = this.#take(STRING);
    if (string) return unquote(string[0]);
    const pattern = this.#take(REGEXP);
    if (pattern) return new RegExp(pattern[1] ?? "", pattern[2]);
    const simple = this.#take(/-?\d+|true\b|false\b/y);
    if (simple) return JSON.parse(simple[0]);
    if (!this.#take(/\{/y)) return new Nested(this.#calls());
    return Object.fromEntries(this.#list(/\}/y, () => [this.#expect(/(\w+)\s*:/y)[1] ?? "", this.#value()] as const));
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
