// The shop and its provider on free ports, with a list of all that the provider has issued.
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { OAuth2Server } from "oauth2-mock-server";
import sirv from "sirv";

async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return { port, close: () => server.close().closeAllConnections() };
}

export const serveFolder = (folder: string) => listen(sirv(folder, { dev: true }));

export async function startServers() {
  const issued: [what: string, value: string][] = [];
  const { issuer, service } = new OAuth2Server();
  await issuer.keys.generate("RS256");
  service.on("beforeAuthorizeRedirect", ({ url }: { url: URL }) =>
    issued.push(["code", url.searchParams.get("code") ?? ""]),
  );
  service.on("beforeResponse", ({ body }: { body: Record<string, string> }) =>
    issued.push(...Object.entries(body).filter(([name]) => name.endsWith("_token"))),
  );
  const provider = await listen((request, response) => {
    // The mock keeps no session of its own, as a real provider does.
    if (request.url?.startsWith("/authorize")) {
      const session = randomUUID();
      issued.push(["cookie", session]);
      response.setHeader("set-cookie", `idp=${session}; HttpOnly; Path=/`);
    }
    service.requestHandler(request, response);
  });
  issuer.url = `http://localhost:${provider.port}`;

  const pages = sirv(join(import.meta.dirname, "../shop"), { dev: true });
  const client = sirv(join(import.meta.dirname, "../node_modules/oidc-client-ts/dist/browser"), { dev: true });
  const shop = await listen((request, response) => {
    if (request.url === "/settings.json") response.end(JSON.stringify({ authority: issuer.url }));
    else if (request.url?.startsWith("/oidc/")) client(Object.assign(request, { url: request.url.slice(5) }), response);
    else pages(request, response);
  });
  const close = () => [provider, shop].map((server) => server.close());
  return { issued, shopUrl: `http://127.0.0.1:${shop.port}`, close };
}
