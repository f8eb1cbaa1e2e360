import { isLogin } from "../find/names";
import type { Part } from "./archive";

const EXCHANGE =
  /"request":\{"method":"(POST|PUT)","url":"([^"]*)".*?"response":\{.*?"content":\{[^{}]*?"_(file|sha1)":"([^"]+)"/g;

/** The entries of a trace that hold the response to a login. */
export async function loginResponsesIn(parts: Part[]): Promise<Set<string>> {
  const names = new Set<string>();
  for (const { read } of parts.filter(({ name }) => name.endsWith(".network"))) {
    let text = "";
    try {
      for await (const chunk of read()) {
        text += chunk.toString("latin1");
        const end = text.lastIndexOf("\n") + 1;
        for (const [, method = "", url = "", key, entry = ""] of text.slice(0, end).matchAll(EXCHANGE))
          if (isLogin(method, url)) names.add(key === "sha1" ? `resources/${entry}` : entry);
        text = text.slice(end);
      }
    } catch {
      // The entry is read again to be cleaned, and is reported then.
    }
  }
  return names;
}
