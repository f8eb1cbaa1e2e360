import { basename } from "node:path";

const shared = {
  target: "node20",
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  noExternal: [
    "@pomkit/runtime",
    "@pomkit/page-reader",
    "@pomkit/matcher",
    "@pomkit/source-edit",
    "@pomkit/locator-data",
    "@pomkit/fix-protocol",
  ],
};

/**
 * The inlined packages that have a public type, which the `types` field of each names. Without this, the declarations would
 * import a package that users do not have.
 */
const inlinedTypes = ["@pomkit/matcher"];

/**
 * Makes each ES module entry a wrapper around its CommonJS twin, as Playwright's own are. A project that mixes the two
 * formats then has one copy of each class, and Playwright's loader hooks, which slow every ES module, see one file.
 */
const wrapCommonJs = {
  name: "wrap-commonjs",
  esbuildOptions(options) {
    if (this.format === "esm") options.splitting = false;
  },
  renderChunk(code, { path, exports }) {
    // A chunk that loads on demand is required too: Jest has no import(), and Playwright's hooks slow it.
    if (this.format !== "esm")
      return {
        code: code.replace(/\bimport\((["']\.\/[^"']+\.cjs["'])\)/g, "Promise.resolve().then(() => require($1))"),
      };
    const names = exports.filter((name) => name !== "default");
    const lines = [
      ...(code.match(/^export \* from "[^.].*";$/gm) ?? []),
      `import built from "./${basename(path, ".js")}.cjs";`,
      ...(names.length > 0 ? [`export const { ${names.join(", ")} } = built;`] : []),
      ...(exports.includes("default") ? ["export default built.default;"] : []),
    ];
    return { code: `${lines.join("\n")}\n` };
  },
};

/** The build that every published package shares: CommonJS, an ES module and declarations for each entry. */
export function library(entry = ["src/index.ts"]) {
  return {
    ...shared,
    entry,
    format: ["esm", "cjs"],
    // With both, entries share their code, and Rollup writes CommonJS that loads faster than esbuild's getters.
    splitting: true,
    treeshake: true,
    plugins: [wrapCommonJs],
    // `npm run lint` checks the types, so the build need not.
    dts: { resolve: inlinedTypes, compilerOptions: { ignoreDeprecations: "6.0", noCheck: true } },
  };
}

/** The build of command-line programs. */
export function commands(entry) {
  return { ...shared, entry, format: ["esm"], outDir: "dist/cli" };
}
