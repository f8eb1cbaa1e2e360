import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { codeOf } from "@pomkit/runtime";
import type { Request, State } from "./messages";

export interface Handlers {
  /** Resolves once the state is newer than this version. */
  state(after: number): Promise<State>;
  image(id: string): Buffer | undefined;
  request(request: Request): unknown;
}

type Response = [status: number, type: string, body: string | Buffer];

const HTML = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>pomkit-fix review</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">
<script type="module" src="main.js"></script>
<body></body>
</html>
`;

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};
const LONGEST_BODY = 100_000;

const json = (value: unknown, status = 200): Response => [status, "application/json", JSON.stringify(value ?? {})];
const built = (name: string): Buffer => readFileSync(new URL(`../page/${name}`, import.meta.url));

async function bodyOf(request: IncomingMessage): Promise<Request> {
  let text = "";
  for await (const chunk of request.setEncoding("utf8")) {
    text += String(chunk);
    if (text.length > LONGEST_BODY) throw new RangeError("The request is too long.");
  }
  return JSON.parse(text) as Request;
}

async function route(request: IncomingMessage, path: string, handlers: Handlers): Promise<Response> {
  const [name = "", argument = ""] = path.split("/");
  if (request.method === "POST" && name === "request") return json(await handlers.request(await bodyOf(request)));
  if (name === "") return [200, "text/html; charset=utf-8", HTML];
  if (name === "main.js") return [200, "text/javascript; charset=utf-8", built(name)];
  if (name === "style.css") return [200, "text/css; charset=utf-8", built(name)];
  if (name === "state") return json(await handlers.state(Number(argument)));
  const image = name === "picture" ? handlers.image(argument) : undefined;
  return image ? [200, "image/jpeg", image] : [404, "text/plain", "Not found."];
}

/** Serves the review page on loopback. Its address holds a token, without which every request is refused. */
export async function serveReview(handlers: Handlers): Promise<{ url: string; close: () => void }> {
  const token = randomBytes(18).toString("hex");
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const respond = async (request: IncomingMessage): Promise<Response> => {
    const [, given = "", path] = /^\/([\da-f]{36})\/([^?]*)/.exec(request.url ?? "") ?? [];
    const { host: asked, origin = `http://${host}` } = request.headers;
    // Another name that leads to this machine would let a foreign page read the answers.
    const isOurs = asked === host && (origin === `http://${host}` || origin === "null");
    if (!isOurs || path === undefined || !timingSafeEqual(Buffer.from(given), Buffer.from(token)))
      return [403, "text/plain", "Open the address that pomkit-fix printed."];
    return route(request, path, handlers).catch((error: unknown) => {
      const isKnown = codeOf(error).startsWith("POMKIT_");
      return json({ error: isKnown ? (error as Error).message : `The request failed: ${String(error)}` }, 400);
    });
  };
  server.on("request", (request, response) => {
    void respond(request).then(([status, type, body]) =>
      response.writeHead(status, { ...HEADERS, "content-type": type }).end(body),
    );
  });
  return {
    url: `http://${host}/${token}/`,
    close: () => {
      server.close();
      server.closeAllConnections();
    },
  };
}
