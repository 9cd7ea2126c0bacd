import {existsSync} from "node:fs";
import {readFile} from "node:fs/promises";
import {createRequire} from "node:module";
import {dirname, join} from "node:path";
import {build} from "esbuild";
import {packageRoot} from "../../project/project.js";
import {UserError} from "../../project/user-error.js";

export function packageName(specifier: string): string {
  return /^(?:npm:)?((?:@[^/]+\/)?[^/@]*)/.exec(specifier)![1]!;
}

/** Finds the `node_modules` that contains a package, resolving from each folder in turn. */
export function findNodeModules(name: string, ...folders: string[]): string | undefined {
  return folders
    .flatMap((folder) => createRequire(join(folder, "/")).resolve.paths(name) ?? [])
    .find((modules) => existsSync(join(modules, name, "package.json")));
}

export function installAdvice(name: string): string {
  return `A build fetches nothing, so install it: npm install ${name}`;
}

/**
 * An offline replacement for `fetch`. Answers Framework's requests to npm (for versions) and jsDelivr (for files) from
 * the packages installed in the project, or else in Job Atlas.
 */
export async function fetchInstalled(url: string, projectRoot: string): Promise<Response> {
  const [, registry, specifier] = /^https:\/\/(?:(registry\.npmjs\.org)|cdn\.jsdelivr\.net\/npm)\/(.+)/.exec(url) ?? [];
  if (!specifier)
    throw new UserError(`A page needs ${url}, but a build fetches nothing. Install the library with npm.`);
  const name = packageName(specifier);
  const modules = findNodeModules(name, projectRoot, packageRoot);
  if (registry) {
    // Framework resolves a version for every library that its client could load, installed or not.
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
