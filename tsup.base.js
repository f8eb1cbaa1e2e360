/** The build that every published package shares: ESM, CommonJS and declarations for each entry. */
export function library(entry = ["src/index.ts"]) {
  return {
    entry,
    format: ["esm", "cjs"],
    target: "node20",
    clean: true,
    silent: true,
    removeNodeProtocol: false,
    noExternal: ["@pomkit/runtime"],
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  };
}
