export { filesOfRelease, serveRelease } from "./serve.js";
