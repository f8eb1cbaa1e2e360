import type { Node, StringLiteral, TemplateElement } from "@babel/types";
import { beside, follow, isCall, isMember, type Expression } from "./follow";
import { nameOfKey } from "./members";

/** One stretch of a text. It has no `text` if only running the code would tell. */
export interface Piece {
  text?: string;
  /** The literal that spells it, and where in that literal's value it starts. */
  literal?: { at: Expression & { node: StringLiteral | TemplateElement }; offset: number };
}

const MAX_SPELLINGS = 400;

export const textOfLiteral = (node: StringLiteral | TemplateElement): string =>
  node.type === "StringLiteral" ? node.value : (node.value.cooked ?? "");

const pieceOf = (at: Expression, node: StringLiteral | TemplateElement): Piece => ({
  text: textOfLiteral(node),
  literal: { at: { ...at, node }, offset: 0 },
});

/** Every way to take one spelling of each part. */
const joined = (parts: Piece[][][]): Piece[][] =>
  parts.reduce<Piece[][]>(
    (starts, part) => starts.flatMap((start) => part.map((rest) => [...start, ...rest])).slice(0, MAX_SPELLINGS),
    [[]],
  );

/** What `util.format` makes of a pattern. */
function formatted(pattern: Piece[], values: Piece[][][]): Piece[][] {
  const rest = [...values];
  const parts = pattern.flatMap(({ text, literal }): Piece[][][] => {
    if (text === undefined) return [[[{}]]];
    return Array.from(text.matchAll(/%[%sdifjoO]|(?:[^%]|%(?![%sdifjoO]))+/g), ({ 0: part, index }) => {
      if (part === "%%") return [[{ text: "%" }]];
      if (/^%[sdi]$/.test(part)) return rest.shift() ?? [[{ text: part }]];
      if (/^%[fjoO]$/.test(part)) return (rest.shift(), [[{}]]);
      return [[{ text: part, literal: literal && { ...literal, offset: literal.offset + index } }]];
    });
  });
  return joined(parts);
}

export const isFormatCall = (node: Node | undefined): boolean =>
  isCall(node) && nameOfKey(isMember(node.callee) ? node.callee.property : node.callee) === "format";

/** The ways in which an expression can spell a text: as literals, templates, sums and `util.format`. */
export function spellingsOf(expression: Expression): Piece[][] {
  return follow(expression).flatMap((at): Piece[][] => {
    const { node } = at;
    const of = (child: Node): Piece[][] => spellingsOf(beside(at, child));
    if (node.type === "StringLiteral") return [[pieceOf(at, node)]];
    if (node.type === "NumericLiteral") return [[{ text: String(node.value) }]];
    if (node.type === "BinaryExpression" && node.operator === "+") {
      const sums = joined([of(node.left), of(node.right)]);
      // Numbers are added, and not joined.
      return sums.map((pieces) => (pieces.some(({ literal }) => literal) ? pieces : [{}]));
    }
    if (node.type === "TemplateLiteral") {
      const values = node.expressions.map(of);
      return joined(node.quasis.flatMap((quasi, index) => [[[pieceOf(at, quasi)]], values[index] ?? [[]]]));
    }
    const [pattern, ...values] = isCall(node) && isFormatCall(node) ? node.arguments.map(of) : [];
    return pattern ? pattern.flatMap((pieces) => formatted(pieces, values)) : [[{}]];
  });
}
