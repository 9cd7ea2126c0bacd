import {readFile, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {UserError} from "../../project/user-error.js";
import {vendoredPath} from "./project-files.js";

export const vendoredSource = `file:${vendoredPath}`;

/** Where a package.json gets Job Atlas from. */
export async function dependencyOf(packageFile: string): Promise<unknown> {
  try {
    const {dependencies, devDependencies} = JSON.parse((await readFile(packageFile, "utf8")).replace(/^\ufeff/, ""));
    return dependencies?.["job-atlas"] ?? devDependencies?.["job-atlas"];
  } catch {
    throw new UserError(`${packageFile} cannot be read as JSON. Mend it, or choose another folder.`);
  }
}

/** Whether another machine, such as the workflow's, could install Job Atlas from here. */
export function isRemote(source: unknown): boolean {
  return typeof source === "string" && /^((git\+)?(https?|ssh):|git[:@]|(github|gitlab|bitbucket):)/.test(source);
}

export function isVendored(source: unknown): source is string {
  return typeof source === "string" && /^file:(\.\/)?vendor\/job-atlas-[^/]*\.tgz$/.test(source);
}

/** Makes `npm install` take the new copy in vendor/, where the project had an earlier one from `source`. */
export async function useNewCopy(folder: string, source: string): Promise<void> {
  const packageFile = join(folder, "package.json");
  if (source !== vendoredSource)
    await writeFile(packageFile, (await readFile(packageFile, "utf8")).replace(`"${source}"`, `"${vendoredSource}"`));
  // While the lockfile holds the earlier copy's checksum, npm goes on installing that one from its cache.
  const lockFile = join(folder, "package-lock.json");
  const lock = await readFile(lockFile, "utf8")
    .then((text) => JSON.parse(text) as {packages?: Record<string, unknown>})
    .catch(() => null);
  if (!lock?.packages?.["node_modules/job-atlas"]) return;
  delete lock.packages["node_modules/job-atlas"];
  await writeFile(lockFile, `${JSON.stringify(lock, null, 2)}\n`);
}
