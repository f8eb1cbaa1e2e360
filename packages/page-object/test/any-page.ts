import { PageObject } from "@pomkit/page-object";

class AnyPage extends PageObject<never> {
  actions: unknown = null;

  protected defineLocators() {}

  protected override pageActionsToPerformAfterNavigation() {
    return this.actions as null;
  }
}

/** A page object at any address, with the URL types switched off. */
export function pageAt(page, base, path, options?): any {
  return new AnyPage(page, base, path, options);
}

/** Answers every request inside the browser, so that tests can use any host name and nothing leaves the machine. */
export async function answerEverything(page) {
  await page.context().route("**", (route) => route.fulfill({ contentType: "text/html", body: "<p>page</p>" }));
}
