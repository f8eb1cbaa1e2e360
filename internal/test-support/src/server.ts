import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Server {
  /** `http://127.0.0.1:<port>` */
  origin: string;
  /** The same server under a second origin, `http://localhost:<port>`. */
  otherOrigin: string;
  close: () => Promise<void>;
}

type Routes = Record<string, string | RequestListener>;

/** Serves on a free loopback port. A route is a path, or `*` for the rest, with its HTML or its handler. */
export async function serve(routes: Routes): Promise<Server> {
  const server = createServer((request, response) => {
    const route = routes[(request.url ?? "/").replace(/\?.*/s, "")] ?? routes["*"];
    if (typeof route === "function") route(request, response);
    else response.writeHead(route === undefined ? 404 : 200, { "content-type": "text/html; charset=utf-8" }).end(route);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    origin: `http://127.0.0.1:${port}`,
    otherOrigin: `http://localhost:${port}`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
