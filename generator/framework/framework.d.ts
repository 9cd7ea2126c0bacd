/** The parts of Framework that the build calls. It ships no types and promises no API, so its version is pinned. */
declare module "@observablehq/framework/dist/config.js" {
  export interface Config {
    md: unknown;
    loaders: {find(path: string): {load(options: object, effects: object): Promise<string>} | undefined};
  }
  export function normalizeConfig(spec: object): Config;
}

declare module "@observablehq/framework/dist/build.js" {
  export class FileBuildEffects {
    constructor(output: string, cache: string, effects: object);
    prepare(): Promise<void>;
  }
  export function build(options: {config: object}, effects: FileBuildEffects): Promise<void>;
}

declare module "@observablehq/framework/dist/markdown.js" {
  export interface Code {
    id: string;
    mode: "block" | "inline" | "jsx";
    node: {
      input: string;
      body: object;
      expression: boolean;
      references: {name: string}[];
      declarations: {name: string}[] | null;
      imports: {name: string}[];
    };
  }
  export function parseMarkdown(input: string, options: object): {title: string | null; body: string; code: Code[]};
}

declare module "@observablehq/framework/dist/javascript/references.js" {
  export function findReferences(body: object, options: {globals: Set<string>}): {name: string}[];
}
