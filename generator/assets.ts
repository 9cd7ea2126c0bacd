import {createHash} from "node:crypto";
import {basename, extname} from "node:path";
import {fileURLToPath} from "node:url";
import type {BuildOptions, BuildResult} from "esbuild";
import {glob} from "tinyglobby";
import type {EngineAsset} from "../core/page-data.js";
import {readCached, writeCached} from "../project/installation-cache.js";
import {packageRoot} from "../project/project.js";
import {engineParts, wasmFile} from "./engine/engine-files.js";
import {writeSiteFile} from "./write-site-file.js";

/** Paths are relative to the site root. */
export interface Assets {
  css: string;
  /** For each bundle: its entry file, then the chunks that it imports statically. */
  scripts: Record<"shell" | "page" | "pay", string[]>;
  engine: Record<EngineAsset, string>;
}

const folder = "_atlas";
const scriptOptions = {target: "es2022", tsconfigRaw: {}};

/** The files of the assets, by their path in the site, and the source files that they were made from. */
interface Output {
  files: Map<string, string | Uint8Array>;
  sources: string[];
}

function hashedPath(name: string, content: string | Uint8Array): string {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 8);
  return `${folder}/${basename(name, extname(name))}.${hash}${extname(name)}`;
}

/** Writes a file with a content hash in its name, so that browsers can cache it indefinitely. Returns its path. */
export async function writeAsset(out: string, name: string, content: string | Uint8Array): Promise<string> {
  const path = hashedPath(name, content);
  await writeSiteFile(out, path, content);
  return path;
}

/** Writes the scripts and the query engine. They are the same for every site, so each installation makes them once. */
export async function writeAssets(out: string): Promise<Assets> {
  const {assets, files} = readCached<BuiltAssets>("assets") ?? (await buildAssets());
  for (const [path, content] of files) await writeSiteFile(out, path, content);
  return assets;
}

type BuiltAssets = {assets: Assets} & Pick<Output, "files">;

/**
 * Bundles the scripts, styles and query engine. esbuild is used because Framework would ship every module separately
 * and take seconds over Plotly. Plotly, the maps and the engine are split off and load on demand.
 */
async function buildAssets(): Promise<BuiltAssets> {
  const output: Output = {files: new Map(), sources: await glob("generator/{assets.ts,engine/*}", {cwd: packageRoot})};
  const [scripts, css, engine] = await Promise.all([bundleScripts(output), bundleStyles(output), addEngine(output)]);
  const built = {assets: {scripts, css, engine}, files: output.files};
  writeCached("assets", built, [...output.sources, wasmFile]);
  return built;
}

async function bundle(output: Output, options: BuildOptions): Promise<BuildResult<{write: false; metafile: true}>> {
  const {build} = await import("esbuild");
  const common = {absWorkingDir: packageRoot, bundle: true, minify: true, logLevel: "error"} as const;
  const result = await build({...options, ...common, write: false, metafile: true});
  output.sources.push(...Object.keys(result.metafile.inputs).filter((path) => !path.startsWith("(disabled)")));
  return result;
}

async function addEngine(output: Output): Promise<Assets["engine"]> {
  function add(name: string, content: string | Uint8Array): string {
    const path = hashedPath(name, content);
    output.files.set(path, content);
    return path;
  }
  // The worker is a classic script, since not every browser supports module workers.
  const worker = bundle(output, {
    ...scriptOptions,
    entryPoints: ["./src/components/engine/worker-entry.ts"],
    format: "iife"
  });
  const [{first, rest}, {outputFiles}] = await Promise.all([engineParts(), worker]);
  return {
    wasm: add("duckdb.wasm", first),
    restOfWasm: add("duckdb-rest.wasm", rest),
    worker: add("duckdb-worker.js", outputFiles[0]!.text)
  };
}

async function bundleScripts(output: Output): Promise<Assets["scripts"]> {
  const {metafile, outputFiles} = await bundle(output, {
    ...scriptOptions,
    entryPoints: {
      shell: "./src/components/shell-entry.ts",
      page: "./src/components/page-entry.ts",
      pay: "./src/components/pay-entry.ts"
    },
    outdir: folder,
    entryNames: "[name].[hash]",
    chunkNames: "[name].[hash]",
    splitting: true,
    format: "esm"
  });
  for (const {path, contents} of outputFiles) output.files.set(`${folder}/${basename(path)}`, contents);
  const filesOf = (entry: string): string[] => {
    const [file, {imports}] = Object.entries(metafile.outputs).find(([, {entryPoint}]) =>
      entryPoint?.endsWith(`/${entry}-entry.ts`)
    )!;
    const eager = imports.filter(({kind}) => kind === "import-statement").map(({path}) => path);
    return [file, ...eager].map((path) => `${folder}/${basename(path)}`);
  };
  return {shell: filesOf("shell"), page: filesOf("page"), pay: filesOf("pay")};
}

async function bundleStyles(output: Output): Promise<string> {
  const framework = fileURLToPath(new URL("style", import.meta.resolve("@observablehq/framework/dist/build.js")));
  const {outputFiles} = await bundle(output, {
    entryPoints: ["./src/styles/site.css"],
    alias: {framework},
    // Flatten CSS nesting for browsers older than 2024.
    supported: {nesting: false}
  });
  return outputFiles[0]!.text.trim();
}
