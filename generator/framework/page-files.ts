import {basename} from "node:path/posix";
import type {Config} from "@observablehq/framework/dist/config.js";
import {findModule} from "@observablehq/framework/dist/javascript/module.js";
import {resolvePath} from "@observablehq/framework/dist/path.js";
import {packageRoot} from "../../project/project.js";
import {errorMessage, UserError} from "../../project/user-error.js";
import {installAdvice, findNodeModules, packageName} from "./installed-packages.js";
import {lineOf, type SourcePage} from "./parsed-page.js";
import {snapshotPath} from "./provided-cells.js";

export const quiet = {logger: {log() {}, warn() {}, error() {}}, output: {write() {}}};

/** Runs a file's data loader, if any, and returns its path from Framework's root. `place` prefixes error messages. */
export async function loadFile({loaders}: Config, path: string, place: string): Promise<string> {
  const loader = loaders.find(path);
  if (!loader) throw new UserError(`${place}: there is no file src${path}, and no data loader for it.`);
  return loader.load({}, quiet).catch((error: unknown) => {
    throw new UserError(`${place}: src/${loader.path} failed: ${errorMessage(error)}.`);
  });
}

/** Throws if an image or attachment that the page references is missing, or its data loader fails. */
export async function checkFiles(page: SourcePage, names: Iterable<string>, config: Config): Promise<void> {
  for (const name of names) {
    const path = resolvePath(`/${page.path}`, name);
    if (path !== snapshotPath) await loadFile(config, path, `${page.file}:${lineOf(page, basename(name))}`);
  }
}

/** The reason why an import cannot be resolved, or undefined if it can. */
export function importError(page: SourcePage, name: string, {root}: Config, projectRoot: string): string | undefined {
  if (/^\.{0,2}\//.test(name)) {
    const path = resolvePath(`/${page.path}`, name);
    return /\.\w+$/.test(path) && findModule(root, path) ? undefined : `There is no file src${path}.`;
  }
  if (/^(jsr|https?):/.test(name))
    return "A build fetches nothing: install the library with npm, and import it by its name.";
  if (/^(atlas:|observablehq:|(npm:)?@observablehq\/(?!plot))/.test(name)) return undefined;
  const folders = name.startsWith("npm:") ? [projectRoot, packageRoot] : [projectRoot];
  return findNodeModules(packageName(name), ...folders) ? undefined : installAdvice(packageName(name));
}
