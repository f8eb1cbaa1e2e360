import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Draws before the page's load event, so that no action's timeout pays for the first render. */
export const render = (app) => flushSync(() => createRoot(document.querySelector("#root")).render(app));
