import type { Page } from "@playwright/test";

/** Keeps every tab where it is from now on. An answer of 204 leaves the document in place. */
export async function holdNavigation(page: Page): Promise<void> {
  await page.context().route("**", async (route, request) => {
    // A new tab's first request has no frame yet.
    const isNewFrame = (): boolean => {
      try {
        return request.frame().parentFrame() !== null && /^(about:blank)?$/.test(request.frame().url());
      } catch {
        return false;
      }
    };
    const isLeaving = request.isNavigationRequest() && !(request.method() === "GET" && isNewFrame());
    await (isLeaving ? route.fulfill({ status: 204 }) : route.fallback()).catch(() => undefined);
  });
}
