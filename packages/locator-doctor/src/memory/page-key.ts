/** A URL without what differs between machines, runs and users. It also runs in the page. */
export function pageKey(url: string): string {
  const { protocol, pathname, hash } = URL.canParse(url) ? new URL(url) : { protocol: "", pathname: "", hash: "" };
  if (!/^(https?|file):$/.test(protocol)) return "";
  const route = /^#!?\/[^?]*/.exec(hash)?.[0] ?? "";
  const path = (protocol === "file:" ? pathname.replace(/.*\//, "/") : pathname.replace(/;.*/, "")) + route;
  return path.replace(/(?<=\/)[^/]*(?:\d(?![^/]*\.html?$)|@|%40|[^/]{40})[^/]*/g, ":id").replace(/(?<=.)\/$/, "");
}
