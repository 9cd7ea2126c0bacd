import {stat} from "node:fs/promises";
import {dirname, join, resolve} from "node:path";
import {glob} from "tinyglobby";
import {findInput} from "../../data-loaders/read/find-input.js";
import {loadProject, type ProjectOptions} from "../../project/project.js";
import {themeFiles} from "../../project/settings/site.js";
import {messageOf} from "../../project/user-error.js";

// Comparing these texts, unlike watching files, survives editors that save by renaming, and sees new files that a glob matches.

/** What editors keep beside a file that is open. */
const ignore = ["**/node_modules", "**/*~", "**/#*#", "**/*.{swp,tmp}", "**/*.tmp.*", "**/*___jb_*"];

async function stamps(files: string[]): Promise<string> {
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

/** Text that changes whenever a markdown page does. */
export async function pagesState(options: ProjectOptions): Promise<string> {
  return stamps(await inSource(options, "**/*.md"));
}

/** Text that changes whenever anything else does: the data, the configuration, the packages or another file in `src/`. */
export async function restState(options: ProjectOptions): Promise<string> {
  const root = resolve(options.cwd ?? ".");
  const files = [resolve(root, options.config ?? "job-atlas.json"), join(root, "package.json")];
  files.push(...(await inSource(options, "**", "**/*.md")));
  let problem = "";
  try {
    const project = await loadProject(options);
    files.push(...themeFiles(project.config).map((name) => resolve(dirname(files[0]!), name)));
    files.push(...(await findInput(project)).flatMap(({paths}) => paths));
  } catch (error) {
    problem = messageOf(error);
  }
  return `${problem}\n${await stamps(files)}`;
}
