import type {Project} from "../project/project.js";
import {replaceFolder} from "../project/replace-folder.js";
import {buildSite, type BuiltSite} from "./build-site.js";

/** Builds the site and puts it in `out`. If anything fails, the site that was there stays. */
export async function publishSite(project: Project, out: string): Promise<BuiltSite> {
  let built: BuiltSite | undefined;
  await replaceFolder(out, async (folder) => void (built = await buildSite(project, folder)));
  return built!;
}
