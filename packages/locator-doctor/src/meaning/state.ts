import { wordsOf } from "./words";

// A link that asks for a state, such as `.active` or `[aria-expanded=true]`, checks that state.

const STATES = new Set(
  wordsOf(
    "active inactive current selected highlighted checked unchecked expanded collapsed open opened closed error invalid " +
      "valid done completed success danger warning failed disabled enabled loading pending empty " +
      "busy dirty locked unread overdue online offline pressed",
  ),
);

/** Whether a class or another value names a state. */
export const isState = (value: string): boolean =>
  /^(is|has)[-_A-Z]/.test(value) || wordsOf(value).some((word) => STATES.has(word));

export const isStateAttribute = (name: string): boolean =>
  /^(aria-(?!label|controls|describedby|haspopup)|data-(.*-)?(state|status)$)/.test(name) || isState(name);

/** A role's state, a state's pseudo-class or attribute, and a filter for what must not be there, as they are in code. */
const CHECKS =
  /\b(?:checked|selected|pressed|expanded|disabled): \w+|\bhasNot(?:Text)?:|:(?:checked|disabled|enabled|focus|invalid|empty|not)\b|\[aria-(?:checked|selected|pressed|expanded|disabled|current)/g;

/** Whether a locator's new code no longer asks for a state that its old code did. */
export function dropsAState(old: string, now: string): boolean {
  const classesIn = (code: string): string[] =>
    Array.from(code.matchAll(/\.([\w-]+)(?![\w(-])/g), ([, name = ""]) => name);
  const isBareState = (name: string): boolean =>
    /^(is|has)-/.test(name) || STATES.has(wordsOf(name.replace(/.*--/, "")).join());
  const lostItsClass = classesIn(old).some(isBareState) && !classesIn(now).some(isState);
  return lostItsClass || (old.match(CHECKS) ?? []).some((check) => !now.includes(check));
}
