// Keeps V8's compiled code for Playwright's bundles and TypeScript on disk. The tests start hundreds of processes, and
// each would compile up to 10 MB anew. Node 20 has no such cache of its own.
const { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } = require("node:fs");
const Module = require("node:module");
const { basename, dirname, join } = require("node:path");
const { Script } = require("node:vm");
const { isMainThread, threadId } = require("node:worker_threads");

/** Cached code cannot call `import()`, and these do not. */
const CACHED = [
  /node_modules.playwright-core.lib.(core|utils)Bundle\.js$/,
  /node_modules.playwright.lib.(runner.index|matchers.expect|transform.(babelBundle|esmLoader))\.js$/,
  /node_modules.typescript.lib.(typescript|_tsc)\.js$/,
];

/** The cache holds the functions that had run when it was saved, so each kind of process has its own. */
const role = isMainThread ? basename(process.argv[1] ?? "node") : "thread";

/** In the library's own project, so that it goes when that does. */
function cacheFileOf(filename) {
  const [project, ...rest] = filename.split("node_modules");
  const name = [process.version, role, ...rest, statSync(filename).mtimeMs].join("-").replace(/\W+/g, "-");
  return join(project, "node_modules/.cache/code", name);
}

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined; // The file is then compiled as usual.
  }
}

function saveLater(file, script) {
  const save = () => {
    const draft = `${file}.${process.pid}.${threadId}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, file);
  };
  // The thread of Playwright's loader is not told of its end.
  if (isMainThread) process.once("exit", () => attempt(save));
  else setTimeout(() => attempt(save), 1000).unref();
}

const compile = Module.prototype._compile;
Module.prototype._compile = function (source, filename, ...rest) {
  if (!CACHED.some((pattern) => pattern.test(filename))) return compile.call(this, source, filename, ...rest);
  const file = cacheFileOf(filename);
  const cachedData = attempt(() => readFileSync(file));
  const script = new Script(Module.wrap(source), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) saveLater(file, script);
  const { exports } = this;
  return script
    .runInThisContext()
    .call(exports, exports, Module.createRequire(filename), this, filename, dirname(filename));
};
