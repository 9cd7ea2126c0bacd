import {createHash} from "node:crypto";
import {basename, extname, join} from "node:path";
import {fileURLToPath} from "node:url";
import {build} from "esbuild";
import type {EngineAsset} from "../core/page-data.js";
import {packageRoot} from "../project/project.js";
import {engineParts} from "./engine/engine-files.js";
import {writeSiteFile} from "./write-site-file.js";

/** Paths are relative to the site root. */
export interface Assets {
  css: string;
  /** For each bundle: its entry file, then the chunks that it imports statically. */
  scripts: Record<"shell" | "page" | "pay", string[]>;
  engine: Record<EngineAsset, string>;
}

const folder = "_atlas";
const scriptOptions = {bundle: true, target: "es2022", minify: true, tsconfigRaw: {}, logLevel: "error"} as const;

/** Writes a file with a content hash in its name, so that browsers can cache it indefinitely. Returns its path. */
export async function writeAsset(out: string, name: string, content: string | Uint8Array): Promise<string> {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 8);
  const path = `${folder}/${basename(name, extname(name))}.${hash}${extname(name)}`;
  await writeSiteFile(out, path, content);
  return path;
}

/**
 * Bundles the scripts, styles and query engine. esbuild is used because Framework would ship every module separately
 * and take seconds over Plotly. Plotly, the maps and the engine are split off and load on demand.
 */
export async function writeAssets(out: string): Promise<Assets> {
  const [scripts, css, engine] = await Promise.all([bundleScripts(out), bundleStyles(), writeEngine(out)]);
  return {scripts, css, engine};
}

async function writeEngine(out: string): Promise<Assets["engine"]> {
  const [{first, rest}, worker] = await Promise.all([engineParts(), bundleWorker()]);
  return {
    wasm: await writeAsset(out, "duckdb.wasm", first),
    restOfWasm: await writeAsset(out, "duckdb-rest.wasm", rest),
    worker: await writeAsset(out, "duckdb-worker.js", worker)
  };
}

async function bundleScripts(out: string): Promise<Assets["scripts"]> {
  const {metafile} = await build({
    ...scriptOptions,
    absWorkingDir: packageRoot,
    entryPoints: {
      shell: "./src/components/shell-entry.ts",
      page: "./src/components/page-entry.ts",
      pay: "./src/components/pay-entry.ts"
    },
    outdir: join(out, folder),
    entryNames: "[name].[hash]",
    chunkNames: "[name].[hash]",
    splitting: true,
    format: "esm",
    metafile: true
  });
  const filesOf = (entry: string): string[] => {
    const [file, {imports}] = Object.entries(metafile.outputs).find(([, {entryPoint}]) =>
      entryPoint?.endsWith(`/${entry}-entry.ts`)
    )!;
    const eager = imports.filter(({kind}) => kind === "import-statement").map(({path}) => path);
    return [file, ...eager].map((path) => `${folder}/${basename(path)}`);
  };
  return {shell: filesOf("shell"), page: filesOf("page"), pay: filesOf("pay")};
}

/** Bundled as a classic script, since not every browser supports module workers. */
async function bundleWorker(): Promise<string> {
  const entryPoints = [join(packageRoot, "src/components/engine/worker-entry.ts")];
  const {outputFiles} = await build({...scriptOptions, entryPoints, format: "iife", write: false});
  return outputFiles[0]!.text;
}

async function bundleStyles(): Promise<string> {
  const framework = fileURLToPath(new URL("style", import.meta.resolve("@observablehq/framework/dist/build.js")));
  const {outputFiles} = await build({
    entryPoints: [join(packageRoot, "src/styles/site.css")],
    alias: {framework},
    // Flatten CSS nesting for browsers older than 2024.
    supported: {nesting: false},
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error"
  });
  return outputFiles[0]!.text.trim();
}
