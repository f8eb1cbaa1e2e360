export { serveRelease } from "./serve.js";
