import { bundlePage } from "@pomkit/real-uis";
import { serve, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll } from "vitest";

/** Serves pages from `pages/`, and gives a function that opens one with a query string. */
export function servePages(files: string[]) {
  let server: Server;
  beforeAll(async () => {
    const pages = files.map(async (file) => [`/${file}`, await bundlePage(new URL(`pages/${file}`, import.meta.url))]);
    server = await serve(Object.fromEntries(await Promise.all(pages)));
  });
  afterAll(() => server.close());
  return (page, file: string, query: string) => page.goto(`${server.origin}/${file}?${query}`, { timeout: 100_000 });
}
