import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

const registry = ["@pomkit/locator-registry", "@pomkit/locator-registry/core"];
const steps = "@pomkit/step-decorator";
const reader = "@pomkit/page-reader";
const sharedWithFix = ["@pomkit/locator-data", "@pomkit/fix-protocol"];
const sourceEdit = "@pomkit/source-edit";

/** What each package's source may import, besides Node, Playwright and the inlined `@pomkit/runtime`. */
const mayImport = {
  "locator-registry": [],
  "step-decorator": [],
  redact: ["yauzl", "yazl"],
  "report-logger": ["@pomkit/redact", "@pomkit/redact/internal"],
  "session-storage": [steps],
  "page-object": [...registry, "@pomkit/session-storage", steps, "path-to-regexp"],
  components: [...registry, "acorn"],
  "locator-doctor": [...registry, reader, "@pomkit/matcher", ...sharedWithFix],
  "locator-fix": [
    "@pomkit/locator-doctor",
    "@pomkit/locator-doctor/internal",
    ...sharedWithFix,
    sourceEdit,
    "diff",
    "get-tsconfig",
    "yauzl",
  ],
  codegen: [...registry, "@pomkit/session-storage", reader, sourceEdit, "commander", "chokidar", "jiti"],
  pomkit: [
    "@pomkit/components",
    "@pomkit/locator-doctor",
    "@pomkit/locator-doctor/reporter",
    "@pomkit/locator-registry",
    "@pomkit/page-object",
    "@pomkit/redact",
    "@pomkit/report-logger",
    "@pomkit/session-storage",
    steps,
  ],
};

const restrictImports = (...patterns) => ({ "@typescript-eslint/no-restricted-imports": ["error", { patterns }] });
const intoAnotherPackage = { regex: "^\\..*/(src|dist)(/|$)", message: "Import a package by its published name." };

function boundary([name, allowed]) {
  const names = [
    ...allowed,
    "@pomkit/runtime",
    "@pomkit/runtime/current-test",
    "@playwright/test",
    "@playwright/test/reporter",
  ];
  const others = {
    regex: `^(?!\\.|node:|(${names.join("|")})$)`,
    message: `${name} may import only ${names.join(", ")}. See docs/architecture.md.`,
  };
  const playwrightValues = {
    regex: "^@playwright/test",
    allowTypeImports: true,
    message: "The registry may import only Playwright's types.",
  };
  return {
    files: [`packages/${name}/src/**`],
    rules: restrictImports(others, intoAnotherPackage, ...(name === "locator-registry" ? [playwrightValues] : [])),
  };
}

export default defineConfig(
  globalIgnores(["**/{dist,.turbo,.scratch,test-results,playwright-report,blob-report}/"]),
  js.configs.recommended,
  {
    files: ["**/*.{js,jsx,mjs,cjs}"],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { "no-undef": "off" },
  },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      // Some of our type parameters exist to be given by the caller, as in `json<Cart>()`.
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // Playwright reads a fixture's dependencies from its first parameter, so `{}` has a meaning.
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
    },
  },
  {
    files: ["{packages,internal,tooling}/*/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // Tests carry no annotations, and pass wrong values on purpose. Forgotten awaits are still errors.
    files: ["**/test/**/*.ts"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-unsafe-argument": "off",
      "@typescript-eslint/no-unsafe-assignment": "off",
      "@typescript-eslint/no-unsafe-call": "off",
      "@typescript-eslint/no-unsafe-member-access": "off",
      "@typescript-eslint/no-unsafe-return": "off",
      "@typescript-eslint/require-await": "off",
      "@typescript-eslint/restrict-template-expressions": "off",
    },
  },
  { files: ["packages/*/test/**/*.ts"], rules: restrictImports(intoAnotherPackage) },
  {
    files: ["internal/*/src/**"],
    rules: restrictImports(intoAnotherPackage, {
      regex: "^@pomkit/(?!(runtime|locator-data|page-reader|locator-registry)(/|$))",
      message:
        "This code is inlined into the packages, so it may import only the runtime, locator-data, the page reader and the registry.",
    }),
  },
  Object.entries(mayImport).map(boundary),
  {
    files: ["apps/**/*.ts"],
    rules: restrictImports(intoAnotherPackage, {
      regex: "^@pomkit/(runtime|test-support)",
      message: "The demo uses published entry points only.",
    }),
  },
);
