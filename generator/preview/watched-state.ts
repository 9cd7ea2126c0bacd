import {stat} from "node:fs/promises";
import {join, resolve} from "node:path";
import {glob} from "tinyglobby";
import {findInput} from "../../data-loaders/read/find-input.js";
import {loadProject, type ProjectOptions} from "../../project/project.js";
import {messageOf} from "../../project/user-error.js";

/**
 * Text that changes whenever a page, the data or the configuration does.
 * Comparing it, unlike watching files, survives editors that save by renaming, and sees new files that a glob matches.
 */
export async function watchedState(options: ProjectOptions): Promise<string> {
  const root = resolve(options.cwd ?? ".");
  const files = [
    resolve(root, options.config ?? "job-atlas.json"),
    ...(await glob("**", {cwd: join(root, "src"), absolute: true})).sort()
  ];
  let problem = "";
  try {
    files.push(...(await findInput(await loadProject(options))).flatMap(({paths}) => paths));
  } catch (error) {
    problem = messageOf(error);
  }
  const stamps = files.map((file) =>
    stat(file).then(
      ({size, mtimeMs}) => `${file} ${size} ${mtimeMs}`,
      () => ""
    )
  );
  return [problem, ...(await Promise.all(stamps))].join("\n");
}
