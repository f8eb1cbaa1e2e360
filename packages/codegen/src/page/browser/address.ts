import { existsSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PomkitError, show, withoutQuery } from "@pomkit/runtime";

/** Where to go, with the parts that must not be written or printed set apart. */
export interface Address {
  /** It has no user name or password. */
  url: URL;
  credentials?: { username: string; password: string; origin: string };
  secrets: string[];
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]*:\/\//i;
const HOST_AND_PORT = /^([^/]*@)?(localhost(:\d+)?|[\w.-]+:\d+|\[[\da-f:]+\]:\d+)([/?#]|$)/i;
const SECRET_NAME =
  /token|secret|passw|signature|credential|session|api.?key|(^|[_.-])(auth|authorization|code|jwt|key|otp|pass|pwd|sid|sig|ticket)$/i;
const PARAMETER = /([?&#;])([^?&#;=]+)=([^?&#;]*)/g;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

const secretParameters = (href: string): RegExpExecArray[] =>
  [...href.matchAll(PARAMETER)].filter(([, , name = ""]) => SECRET_NAME.test(decode(name)));

/** A URL that is safe to commit and to print, and the names of the parameters that were taken out of it. */
export function publicUrl(original: URL): { url: URL; removed: string[] } {
  const url = new URL(original);
  const removed: string[] = [];
  url.username = url.password = "";
  // From the end, so that the positions of the others hold.
  for (const part of ["hash", "search", "pathname"] as const) {
    for (const { 0: all, 1: separator = "", 2: name = "", index } of secretParameters(url[part]).reverse()) {
      const rest = url[part].slice(index + all.length);
      url[part] = url[part].slice(0, index) + rest.replace(/^&/, separator);
      removed.unshift(decode(name));
    }
  }
  return { url, removed };
}

export const showUrl = (url: URL): string => show(publicUrl(url).url.href);

export function secretsIn(url: URL): string[] {
  const values = [url.password, ...secretParameters(url.href).map(([, , , value = ""]) => value)];
  // A shorter one would turn up in ordinary words.
  return [...values, ...values.map(decode)].filter(({ length }) => length >= 4);
}

function toUrl(target: string): URL {
  const refuse = (why: string): Error => {
    const shown = show(withoutQuery(target.replace(/^([a-z]+:\/\/)?.*@/is, "$1")));
    return new PomkitError("POMKIT_INVALID_URL", `${shown} ${why}`);
  };
  if (!HAS_SCHEME.test(target) && existsSync(target)) return toUrl(pathToFileURL(target).href);
  if (!HAS_SCHEME.test(target) && !HOST_AND_PORT.test(target)) {
    throw refuse("is not a file that exists. For a URL, start with http:// or https://.");
  }
  const text = HAS_SCHEME.test(target) ? target : `http://${target}`;
  if (!URL.canParse(text)) throw refuse("is not a valid URL.");
  const url = new URL(text);
  if (!/^(https?|file):$/.test(url.protocol)) throw refuse("is not an http, https or file URL.");
  if (url.protocol === "file:" && url.host === "") {
    if (!existsSync(fileURLToPath(url))) throw refuse("is not a file that exists.");
    if (statSync(fileURLToPath(url)).isDirectory()) throw refuse("is a folder. Give an HTML file in it.");
  }
  return url;
}

/** Reads the command's argument: a URL, a `host:port`, or the path of a file. */
export function parseAddress(target: string): Address {
  const url = toUrl(target);
  const secrets = secretsIn(url);
  if (url.username === "" && url.password === "") return { url, secrets };
  const credentials = { username: decode(url.username), password: decode(url.password), origin: url.origin };
  url.username = url.password = "";
  return { url, credentials, secrets };
}

/** Where the page ended up. Parameters that a redirect added are left out, as they tend to differ on each visit. */
export function arrivalOf(requested: URL, final: URL): URL {
  const url = new URL(final);
  for (const name of final.searchParams.keys()) {
    if (!requested.searchParams.has(name)) url.searchParams.delete(name);
  }
  return url;
}
