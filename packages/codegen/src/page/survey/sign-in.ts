import { isField, type Item } from "@pomkit/page-reader";
import { isChoice } from "./kinds";

const SIGN_IN_URL =
  /(log|sign)[-_]?(in|on|up)|(?<![a-z])(o?auth(n|enticate|orize)?|sso|sessions?\/new|register|anmeld|connexion)(?![a-z])/i;
const SIGN_IN_WORDS = /^(please )?(log|sign) ?(in|on)\b/i;

/** Whether a page asks who the visitor is, at a URL that promised something else. */
export function isUnexpectedSignIn(items: Iterable<Item>, { hostname, pathname, hash, protocol }: URL): boolean {
  const place = protocol === "file:" ? pathname.replace(/.*\//, "") : hostname + pathname;
  if (SIGN_IN_URL.test(place + hash)) return false;
  const shown = [...items].filter(({ visible }) => visible);
  const fields = shown.filter((item) => isField(item) && !isChoice(item));
  const passwords = fields.filter(
    ({ attributes }) => attributes.type === "password" && attributes.autocomplete !== "new-password",
  );
  const says = (wanted: string): boolean => shown.some(({ role, name }) => role === wanted && SIGN_IN_WORDS.test(name));
  return passwords.length === 1
    ? fields.length <= 2 || says("button")
    : says("heading") && shown.some(({ role }) => role === "button");
}
