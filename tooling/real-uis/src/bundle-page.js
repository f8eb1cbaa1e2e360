import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const self = fileURLToPath(import.meta.url);
const home = resolve(self, "../..");
const cache = join(home, "node_modules/.cache/pages");

/** @param {(string | Buffer)[]} parts */
const hashOf = (parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");

/** @param {string[]} files */
const stampOf = (files) => hashOf(files.map((file) => (existsSync(file) ? readFileSync(file) : "gone")));

/** @param {string} entry */
async function compile(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    absWorkingDir: home,
    nodePaths: [join(home, "node_modules")],
    outdir: cache,
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    jsx: "automatic",
    logLevel: "error",
    // The build of Vue that compiles `template` strings.
    alias: { vue: "vue/dist/vue.esm-bundler.js" },
    loader: { ".svg": "dataurl", ".png": "dataurl", ".woff": "dataurl", ".woff2": "dataurl", ".ttf": "dataurl" },
    define: {
      "process.env.NODE_ENV": '"production"',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  });
  /** @param {string} extension */
  const output = (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  // Inside a script element, `<!--` changes where the HTML parser looks for its end.
  const script = output(".js").replaceAll("<!--", "\\x3C!--");
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><style>${output(".css")}</style><body><div id="root"></div><script>${script}</script></body></html>`;
  const own = Object.keys(metafile.inputs).filter((file) => !file.includes("node_modules"));
  return { html, files: [self, join(home, "package.json"), ...own.map((file) => resolve(home, file))] };
}

/**
 * Bundles a script, from any folder, with the UI libraries that it imports. The result is one HTML page that needs no
 * other file, with an empty `<div id="root">` to render into. It is kept on disk until one of its sources changes.
 *
 * @param {string | URL} entry A .js, .jsx, .ts or .tsx file. It may import CSS.
 * @returns {Promise<string>}
 * @example serve({ "/": await bundlePage(new URL("grid.jsx", import.meta.url)) })
 */
export async function bundlePage(entry) {
  const path = entry instanceof URL ? fileURLToPath(entry) : resolve(entry);
  const kept = join(cache, `${hashOf([path])}.json`);
  if (existsSync(kept)) {
    const { html, files, stamp } = JSON.parse(readFileSync(kept, "utf8"));
    if (stamp === stampOf(files)) return html;
  }
  const { html, files } = await compile(path);
  mkdirSync(cache, { recursive: true });
  // Test workers bundle side by side, so none may see half a file.
  const draft = `${kept}.${randomUUID()}`;
  writeFileSync(draft, JSON.stringify({ html, files, stamp: stampOf(files) }));
  renameSync(draft, kept);
  return html;
}
