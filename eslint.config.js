import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports run one way: each folder, and the folders that it may import. */
const layers = {
  core: [],
  project: ["core"],
  "data-loaders": ["core", "project"],
  "src/components": ["core"],
  "src/data": ["core", "project", "data-loaders"],
  generator: ["core", "project", "data-loaders", "src"],
  cli: ["core", "project", "data-loaders", "generator"]
};
const runsInBrowser = ["core", "src/components"];

/** Within each of these layers, a folder may import only those before it. */
const orders = {
  "data-loaders": [
    "database",
    "parse",
    "read",
    "history",
    "fields",
    "sources",
    "steps",
    "quality",
    "sample",
    "snapshot",
    "publish",
    "models",
    "exports"
  ],
  "src/components": ["markup", "context", "findings", "controls", "charts", "pages", "engine", "browser"]
};

function restrictions(layer) {
  const allowed = layers[layer];
  const barred = ["core", "project", "data-loaders", "src", "generator", "cli", "bench", "test"].filter(
    (folder) => folder !== layer && !allowed.includes(folder)
  );
  return [
    {
      regex: `^(\\.\\./)+(${barred.join("|")})/`,
      message: `${layer}/ may import only: ${allowed.join(", ") || "itself"}.`
    },
    ...(runsInBrowser.includes(layer)
      ? [{regex: "^(node:|@duckdb/node-api)", message: `${layer}/ runs in the browser too.`}]
      : [])
  ];
}

const restrict = (folder, patterns) => ({
  files: [`${folder}/**/*.ts`],
  rules: {"no-restricted-imports": ["error", {patterns}]}
});

const oneWayImports = [
  ...Object.keys(layers).map((layer) => restrict(layer, restrictions(layer))),
  ...Object.entries(orders).flatMap(([layer, folders]) =>
    folders.slice(0, -1).map((folder, at) =>
      restrict(`${layer}/${folder}`, [
        ...restrictions(layer),
        {
          regex: `^(\\.\\./)+(${folders.slice(at + 1).join("|")})/`,
          message: `That comes after ${folder}/ in ${layer}/.`
        }
      ])
    )
  )
];

const longPattern = {
  selector: "Literal[regex.pattern=/^.{100,}$/]",
  message: "Put the words in a list in data/reference/words/, or build the pattern from named parts."
};

export default typescript.config(
  {ignores: ["dist", ".job-atlas"]},
  js.configs.recommended,
  typescript.configs.recommended,
  {languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", {allowExpressions: true}],
      "@typescript-eslint/no-unused-vars": ["error", {argsIgnorePattern: "^_"}],
      "no-restricted-syntax": ["error", longPattern]
    }
  },
  oneWayImports
);
