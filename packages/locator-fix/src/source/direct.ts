import { isCall, isMember, rangeOf, type Call, type Edit, type Syntax } from "@pomkit/source-edit";
import type { EditedFile } from "./edited-file";
import { callsOfParts, nameNodeOf, nameOf, type DataPart } from "./parts";
import { Printer } from "./printer";
import { Refusal } from "./refusal";

/** A Page's calls that take a selector, and that a Locator has too. */
const SHARED =
  /^(click|dblclick|tap|hover|fill|type|press|check|uncheck|setChecked|selectOption|setInputFiles|dispatchEvent|focus|getAttribute|innerHTML|innerText|inputValue|textContent|is(Checked|Disabled|Editable|Enabled|Hidden|Visible))$/;

/** Whether a call has the name of one such as `page.click(selector)`. */
export const isDirectCall = (node: Syntax.Node): node is Call =>
  isCall(node) &&
  isMember(node.callee) &&
  (SHARED.test(nameOf(node)) || /^(waitForSelector|dragAndDrop|\$\$?(eval)?)$/.test(nameOf(node)));

/** The method call whose name a stack trace points at. */
export function callAt(file: EditedFile, offset: number): Call | undefined {
  const anchorOf = (call: Call): number => rangeOf(nameNodeOf(call) ?? call).start;
  return file.module.nodes
    .filter(isCall)
    .filter((call) => file.lineAt(anchorOf(call)) === file.lineAt(offset))
    .sort((a, b) => Math.abs(anchorOf(a) - offset) - Math.abs(anchorOf(b) - offset))[0];
}

/** Turns `page.click(selector)` into a Locator's call, for a suggestion that no selector spells. */
export function asLocatorCall(file: EditedFile, call: Call, wanted: DataPart[]): Edit[] {
  const [selector, next] = call.arguments;
  const isWait = nameOf(call) === "waitForSelector";
  const isResultUnused =
    file.module.ancestorsOf(call).find(({ type }) => type !== "AwaitExpression")?.type === "ExpressionStatement";
  const refuse = (): never => {
    throw new Refusal("cannotExpress", `${nameOf(call)}() takes only a selector, and the suggestion is none.`);
  };
  if (!selector || !(SHARED.test(nameOf(call)) || (isWait && isResultUnused))) return refuse();
  const printer = new Printer(file.original.text, file.quote, refuse);
  const locator = callsOfParts(wanted).map((each) => printer.call(each));
  const end = next ? rangeOf(next).start : rangeOf(call).end - 1;
  const text = `${locator.join(".")}.${isWait ? "waitFor" : nameOf(call)}(`;
  return [{ start: rangeOf(nameNodeOf(call) ?? call).start, end, text }];
}
