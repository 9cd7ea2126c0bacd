/** The parts of Framework that the build calls. It ships no types and promises no API, so its version is pinned. */
declare module "@observablehq/framework/dist/config.js" {
  export interface Config {
    root: string;
    output: string;
    md: unknown;
    paths(): Iterable<string>;
    loaders: {
      find(path: string): {path: string; load(options: object, effects: object): Promise<string>} | undefined;
      loadPage(path: string): Promise<object>;
    };
  }
  export function normalizeConfig(spec: object): Config;
}

declare module "@observablehq/framework/dist/build.js" {
  export interface BuildEffects {
    prepare(): Promise<void>;
    copyFile(source: string, path: string): Promise<void>;
    writeFile(path: string, content: string | Uint8Array): Promise<void>;
    writeBuildManifest(): Promise<void>;
  }
  export function build(options: {config: object}, effects: BuildEffects): Promise<void>;
}

declare module "@observablehq/framework/dist/markdown.js" {
  export interface Code {
    id: string;
    node: {
      input: string;
      body: object;
      expression: boolean;
      references: {name: string}[];
      declarations: {name: string}[] | null;
      imports: {name: string}[];
      files: {name: string}[];
    };
  }
  export function parseMarkdown(
    input: string,
    options: object
  ): {title: string | null; body: string; style: string | null; code: Code[]};
}

declare module "@observablehq/framework/dist/resolvers.js" {
  type Resolve = "resolveFile" | "resolveImport" | "resolveScript" | "resolveStylesheet";
  export type Resolvers = Record<Resolve, (specifier: string) => string> &
    Record<"globalImports" | "localImports", Set<string>>;
  export function getResolvers(page: object, options: object): Promise<Resolvers>;
}

declare module "@observablehq/framework/dist/render.js" {
  export function renderPage(page: object, options: object): Promise<string>;
}

declare module "@observablehq/framework/dist/html.js" {
  export function findAssets(html: string, path: string): Record<"files" | "localLinks", Set<string>>;
}

declare module "@observablehq/framework/dist/path.js" {
  export function relativePath(source: string, target: string): string;
  export function resolvePath(source: string, target: string): string;
}

declare module "@observablehq/framework/dist/javascript/module.js" {
  export function findModule(root: string, path: string): object | undefined;
}

declare module "@observablehq/framework/dist/javascript/references.js" {
  export function findReferences(body: object, options: {globals: Set<string>}): {name: string}[];
}

declare module "@observablehq/framework/dist/rollup.js" {
  export function bundleStyles(options: object): Promise<string>;
  export function resolveImport(root: string, specifier: string): Promise<string | undefined>;
  export function rollupClient(input: string, root: string, path: string, options: object): Promise<string>;
}
