// The credentials in one header's or one field's value. Schemes, cookies' names and their attributes stay.
import { shifted, type Find, type Kind } from "./kind";
import { kindOfField, kindOfHeader, kindOfStored, mayTell } from "./names";

const whole = (value: string, kind: Kind | undefined): Find[] => (kind ? [{ start: 0, end: value.length, kind }] : []);

function inCookies(value: string, pairs: RegExp): Find[] {
  return Array.from(value.matchAll(pairs), ({ 0: pair, 1: name = "", 2: text = "", index }) => ({
    start: index + pair.length - text.length,
    end: index + pair.length,
    kind: kindOfStored(name, text.trim(), /^[^\n]*;\s*HttpOnly/i.test(value.slice(index, index + 5000))),
    value: text.trim().replace(/^"(.*)"$/, "$1"),
  }));
}

function inAuthorization(value: string): Find[] {
  const scheme = /^[A-Za-z][\w-]{0,19} +(?=\S)/.exec(value)?.[0] ?? "";
  const finds = whole(value.slice(scheme.length), "named");
  if (/^basic /i.test(scheme)) {
    const login = Buffer.from(value.slice(scheme.length), "base64").toString();
    const [, user = "", password = ""] = /^([^:]*):(.*)/s.exec(login) ?? [];
    // Some APIs take their key as the user's name, with no password.
    const inner = password
      ? ({ kind: "password", value: password } as const)
      : ({ kind: "suspect", value: user } as const);
    finds.push(...finds.map((find) => ({ ...find, ...inner })));
  }
  return shifted(finds, scheme.length);
}

/** A browser's WebSocket can send no header but its list of protocols, so a token travels as one of those. */
function inProtocols(value: string): Find[] {
  return Array.from(value.matchAll(/[^\s,]+/g), ({ 0: protocol, index }): Find => {
    const followsName = /(?:token|bearer|jwt|authorization|key),\s*$/i.test(value.slice(0, index));
    return { start: index, end: index + protocol.length, kind: followsName ? "named" : "suspect" };
  });
}

/** The headers whose value has parts. */
function inKnownHeader(name: string, value: string): Find[] | undefined {
  if (/^(?:[\w-]*-)?authorization$/i.test(name)) return inAuthorization(value);
  if (/^sec-websocket-protocol$/i.test(name)) return inProtocols(value);
  if (/^cookie$/i.test(name)) return inCookies(value, /(?<=^|;)(?:([^=;]*)=)?([^;]+)/g).filter(isValueIn(value));
  // Several come joined by line breaks, or by commas.
  if (/^set-?cookie$/i.test(name)) return inCookies(value, /(?<=^|\n|,)([^=;,\n]*)=([^;\n]+)/g);
  return undefined;
}

/** Not so the name of an empty cookie. */
const isValueIn =
  (header: string) =>
  ({ start, end }: Find): boolean =>
    header[start - 1] === "=" || header[end - 1] !== "=";

export const findInHeader = (name: string, value: string): Find[] =>
  inKnownHeader(name, value) ?? whole(value, kindOfHeader(name));

const EVERYDAY = /^(?:accept|content-|user-agent$|referer$|origin$|cache-control$|pragma$|x-requested-with$)/i;

/** Whatever stands in one of these is hidden. */
export const isStore = (name: string): boolean =>
  /^(?:cookies|localStorage|sessionStorage|extraHTTPHeaders)$/.test(name);

/** Stands for the name around the response to a login. */
export const LOGIN = "(login)";

/** @param within The name of the list or the object that the field is in. */
export function findInField(name: string, value: string, within = ""): Find[] {
  if (!mayTell(name) && !mayTell(within)) return [];
  if (/headers$/i.test(within))
    return (
      inKnownHeader(name, value) ?? whole(value, isStore(within) && !EVERYDAY.test(name) ? "named" : kindOfHeader(name))
    );
  if (isStore(within)) return whole(value, kindOfStored(name, value));
  // As a field, `cookie` may be a biscuit, and `code` or `key` a product's.
  if (/cookie$/i.test(name) && !value.includes("=")) return whole(value, "suspect");
  if (/^(?:code|key)$/i.test(name))
    return (name === "code" && value.length >= 20) || within === LOGIN ? whole(value, "suspect") : [];
  const kind =
    kindOfField(name) ?? (/^(?:tokens?|secrets?|credentials|auth|api_?keys)$/i.test(within) ? "suspect" : undefined);
  return inKnownHeader(name, value) ?? whole(value, kind);
}
