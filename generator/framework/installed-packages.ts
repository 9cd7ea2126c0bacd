import {existsSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {createRequire} from "node:module";
import {dirname, join} from "node:path";
import {build} from "esbuild";
import {packageRoot} from "../../project/project.js";
import {UserError} from "../../project/user-error.js";

/** The package that an import such as `npm:d3@7/src/index.js` names. */
export function packageName(specifier: string): string {
  return /^(?:npm:)?((?:@[^/]+\/)?[^/@]*)/.exec(specifier)![1]!;
}

/** The `node_modules` that holds a package, as seen from the first of these folders that sees one. */
export function modulesHolding(name: string, ...folders: string[]): string | undefined {
  return folders
    .flatMap((folder) => createRequire(join(folder, "/")).resolve.paths(name) ?? [])
    .find((modules) => existsSync(join(modules, name, "package.json")));
}

export function installAdvice(name: string): string {
  return `A build fetches nothing, so install it: npm install ${name}`;
}

/**
 * Stands in for `fetch`. Framework asks npm for a library's version and jsDelivr for its files, and both are answered
 * from what the project, or else Job Atlas, has installed.
 */
export async function fetchInstalled(url: string, projectRoot: string): Promise<Response> {
  const [, registry, specifier] = /^https:\/\/(?:(registry\.npmjs\.org)|cdn\.jsdelivr\.net\/npm)\/(.+)/.exec(url) ?? [];
  if (!specifier)
    throw new UserError(`A page needs ${url}, but a build fetches nothing. Install the library with npm.`);
  const name = packageName(specifier);
  const modules = modulesHolding(name, projectRoot, packageRoot);
  if (registry) {
    // Framework's client names many libraries that it loads only on use, and wants a version for each.
    const {version} = JSON.parse(
      modules ? await readFile(join(modules, name, "package.json"), "utf8") : '{"version": "0.0.0"}'
    );
    return Response.json({version, versions: {[version]: {}}});
  }
  if (!modules) throw new UserError(`A page needs the package ${name}. ${installAdvice(name)}`);
  const path = name + specifier.slice(name.length).replace(/^@[^/]*/, "");
  if (!path.endsWith("/+esm")) return new Response(await readFile(join(modules, path)));
  const {outputFiles} = await build({
    entryPoints: [path.slice(0, -"/+esm".length)],
    absWorkingDir: dirname(modules),
    bundle: true,
    format: "esm",
    minify: true,
    write: false,
    logLevel: "silent"
  });
  return new Response(outputFiles[0]!.text);
}
