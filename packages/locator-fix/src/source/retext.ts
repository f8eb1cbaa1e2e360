import { escapeRegExp, printable } from "@pomkit/runtime";
import { rangeOf, spellingsOf, stringLiteral, textOfLiteral } from "@pomkit/source-edit";
import type { Edit, Expression, Piece, Quote } from "@pomkit/source-edit";

type Literal = NonNullable<Piece["literal"]>["at"];

/** The one literal to change, so that an expression gives another text. */
export interface Retexting {
  literal: Literal;
  /** The word at which it changes. Only a link that has this word changes with it: a selector can spell several. */
  word: string;
  edit: Edit;
}

/** Where each piece lies in a text, or `undefined` if they cannot have made it. */
function spansOf(pieces: readonly Piece[], text: string): [number, number][] | undefined {
  const source = pieces.map((piece) => `(${piece.text === undefined ? ".*?" : escapeRegExp(piece.text)})`).join("");
  return new RegExp(`^${source}$`, "sd").exec(text)?.indices?.slice(1) as [number, number][] | undefined;
}

function print({ node, module }: Literal, text: string): string {
  if (module?.path.endsWith(".json")) return JSON.stringify(text);
  if (node.type === "StringLiteral") return stringLiteral(text, String(node.extra?.raw)[0] as Quote);
  return printable(text.replace(/[\\`]|\$(?=\{)/g, "\\$&"));
}

/** What a value that is put in says of one element, a template's fixed part says of all. */
const breadthOf = ({ node, frames = [] }: Literal): number =>
  2 * frames.length + Number(node.type === "TemplateElement") * 100;

function wordAtChange(was: string, now: string): string {
  let same = 0;
  while (same < was.length && was[same] === now[same]) same++;
  const words = Array.from(was.matchAll(/[\p{L}\d]+/gu));
  return (words.findLast(({ index }) => index <= same) ?? words[0])?.[0] ?? "";
}

function optionsIn(pieces: readonly Piece[], old: string, wanted: string): Retexting[] {
  const spans = spansOf(pieces, old) ?? [];
  return spans.flatMap(([start, end], index): Retexting[] => {
    const { text: was = "", literal } = pieces[index] ?? {};
    const [before, after] = [old.slice(0, start), old.slice(end)];
    const fits = wanted.length >= before.length + after.length && wanted.startsWith(before) && wanted.endsWith(after);
    if (!literal || was === "" || !fits) return [];
    const now = wanted.slice(before.length, wanted.length - after.length);
    // Beside data, a fixed part must not take in what is really a change of that data.
    const isWord = (character = ""): boolean => /[\p{L}\d]/u.test(character);
    const isData = (piece?: Piece): boolean => piece !== undefined && piece.text === undefined;
    if (isData(pieces[index - 1]) && was[0] !== now[0] && (isWord(now[0]) || !isWord(was[0]))) return [];
    if (isData(pieces[index + 1]) && was.at(-1) !== now.at(-1) && isWord(now.at(-1))) return [];
    const whole = textOfLiteral(literal.at.node);
    const text = whole.slice(0, literal.offset) + now + whole.slice(literal.offset + was.length);
    return [
      {
        literal: literal.at,
        word: wordAtChange(was, now),
        edit: { ...rangeOf(literal.at.node), text: print(literal.at, text) },
      },
    ];
  });
}

/** Follows a text back to the one literal that it came from. `undefined` if there is none, or it cannot be told which. */
export function retext(expression: Expression, old: string, wanted: string): Retexting | undefined {
  const unknownsIn = (pieces: readonly Piece[]): number => pieces.filter(({ text }) => text === undefined).length;
  const possible = spellingsOf(expression).filter((pieces) => spansOf(pieces, old));
  const fewest = Math.min(...possible.map(unknownsIn));
  const [best, ...others] = possible
    .filter((pieces) => unknownsIn(pieces) === fewest)
    .map((pieces) => optionsIn(pieces, old, wanted).sort((a, b) => breadthOf(a.literal) - breadthOf(b.literal))[0]);
  return others.every((other) => other?.literal.node === best?.literal.node) ? best : undefined;
}

/** Whether an expression can have given this text, and if so whether a literal is a part of it. */
export function canSpell(expression: Expression, text: string, literal?: Literal["node"]): boolean {
  const holdsIt = (pieces: Piece[]): boolean => !literal || pieces.some((piece) => piece.literal?.at.node === literal);
  return spellingsOf(expression).some((pieces) => holdsIt(pieces) && spansOf(pieces, text));
}
