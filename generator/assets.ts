import {createHash} from "node:crypto";
import {basename, extname, join} from "node:path";
import {fileURLToPath} from "node:url";
import {build} from "esbuild";
import type {EngineAsset} from "../core/page-data.js";
import {packageRoot} from "../project/project.js";
import {engineParts} from "./engine/engine-files.js";
import {writeSiteFile} from "./write-site-file.js";

/** Paths are from the site's root. */
export interface Assets {
  css: string;
  /** Each entry's own file, then those that it imports at once. */
  scripts: Record<"shell" | "page", string[]>;
  engine: Record<EngineAsset, string>;
}

const folder = "_atlas";

/** Writes a file under a name that changes with its content, so that it can be cached for good. Gives its path. */
export async function writeAsset(out: string, name: string, content: string | Uint8Array): Promise<string> {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 8);
  const path = `${folder}/${basename(name, extname(name))}.${hash}${extname(name)}`;
  await writeSiteFile(out, path, content);
  return path;
}

/**
 * Bundles the chart library. Framework would ship each module as a file of its own and take seconds over Plotly;
 * here a page loads a few small files, and Plotly, the map and the engine only when it needs them.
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
    absWorkingDir: packageRoot,
    entryPoints: {shell: "./src/components/shell-entry.ts", page: "./src/components/page-entry.ts"},
    outdir: join(out, folder),
    entryNames: "[name].[hash]",
    chunkNames: "[name].[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    minify: true,
    metafile: true,
    tsconfigRaw: {},
    logLevel: "error"
  });
  const filesOf = (entry: string): string[] => {
    const [file, {imports}] = Object.entries(metafile.outputs).find(([, {entryPoint}]) =>
      entryPoint?.endsWith(`/${entry}-entry.ts`)
    )!;
    const eager = imports.filter(({kind}) => kind === "import-statement").map(({path}) => path);
    return [file, ...eager].map((path) => `${folder}/${basename(path)}`);
  };
  return {shell: filesOf("shell"), page: filesOf("page")};
}

/** A classic script, which every browser takes as a worker. */
async function bundleWorker(): Promise<string> {
  const {outputFiles} = await build({
    entryPoints: [join(packageRoot, "src/components/engine/worker-entry.ts")],
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    write: false,
    tsconfigRaw: {},
    logLevel: "error"
  });
  return outputFiles[0]!.text;
}

async function bundleStyles(): Promise<string> {
  const framework = fileURLToPath(new URL("style", import.meta.resolve("@observablehq/framework/dist/build.js")));
  const {outputFiles} = await build({
    entryPoints: [join(packageRoot, "src/styles/site.css")],
    alias: {framework},
    // Flattens nested rules for browsers of before 2024.
    supported: {nesting: false},
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error"
  });
  return outputFiles[0]!.text.trim();
}
