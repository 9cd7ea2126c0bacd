import {stat} from "node:fs/promises";
import {dirname, join, resolve} from "node:path";
import {glob} from "tinyglobby";
import {inputPaths} from "../../data-loaders/read/find-input.js";
import {loadProject, type ProjectOptions} from "../../project/project.js";
import {themeFiles} from "../../project/settings/site.js";
import {errorMessage} from "../../project/user-error.js";

// Inputs are polled by fingerprint. Unlike a file watcher, this handles atomic saves and new files that match a glob.

/** Dependencies, and editors' swap and backup files. */
const ignore = ["**/node_modules", "**/*~", "**/#*#", "**/*.{swp,tmp}", "**/*.tmp.*", "**/*___jb_*"];

async function fingerprint(files: string[]): Promise<string> {
  const stamped = files.map((file) =>
    stat(file).then(
      ({size, mtimeMs, ctimeMs}) => `${file} ${size} ${mtimeMs} ${ctimeMs}`,
      () => ""
    )
  );
  return (await Promise.all(stamped)).sort().join("\n");
}

function inSource({cwd = "."}: ProjectOptions, pattern: string, ...others: string[]): Promise<string[]> {
  return glob(pattern, {cwd: resolve(cwd, "src"), absolute: true, ignore: [...ignore, ...others]});
}

/** A fingerprint of the markdown pages. */
export async function pagesFingerprint(options: ProjectOptions): Promise<string> {
  return fingerprint(await inSource(options, "**/*.md"));
}

/** A fingerprint of all other inputs: the data, the configuration, package.json and the other files in `src/`. */
export async function inputsFingerprint(options: ProjectOptions): Promise<string> {
  const root = resolve(options.cwd ?? ".");
  const files = [resolve(root, options.config ?? "job-atlas.json"), join(root, "package.json")];
  files.push(...(await inSource(options, "**", "**/*.md")));
  let problem = "";
  try {
    const project = await loadProject(options);
    files.push(...themeFiles(project.config).map((name) => resolve(dirname(files[0]!), name)));
    files.push(...(await inputPaths(project)));
  } catch (error) {
    problem = errorMessage(error);
  }
  return `${problem}\n${await fingerprint(files)}`;
}
