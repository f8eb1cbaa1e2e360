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
