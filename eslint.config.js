import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Data flows one way: each folder, and the folders that it may import. */
const layers = {
  core: [],
  project: ["core"],
  "data-loaders": ["core", "project"],
  "src/components": ["core"],
  "src/data": ["core", "project", "data-loaders"],
  site: ["core", "project", "data-loaders", "src"],
  api: ["core", "project", "data-loaders", "site"],
  cli: ["core", "project", "data-loaders", "site"]
};
const folders = ["core", "project", "data-loaders", "src", "site", "api", "cli", "bench", "test"];
const runsInBrowser = ["core", "src/components"];

const oneWayImports = Object.entries(layers).map(([layer, allowed]) => {
  const barred = folders.filter((folder) => folder !== layer && !allowed.includes(folder));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join("|")})/`,
      message: `${layer}/ may import only: ${allowed.join(", ") || "itself"}.`
    }
  ];
  if (runsInBrowser.includes(layer)) {
    patterns.push({regex: "^(node:|@duckdb/node-api)", message: `${layer}/ runs in the browser too.`});
  }
  return {files: [`${layer}/**/*.ts`], rules: {"no-restricted-imports": ["error", {patterns}]}};
});

export default typescript.config(
  {ignores: ["dist", ".job-atlas"]},
  js.configs.recommended,
  typescript.configs.recommended,
  {languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {"@typescript-eslint/explicit-function-return-type": ["error", {allowExpressions: true}]}
  },
  oneWayImports
);
