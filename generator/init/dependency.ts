import {readFile, writeFile} from "node:fs/promises";
import {join} from "node:path";
import {UserError} from "../../project/user-error.js";
import {normalizeText} from "./init-record.js";
import {vendoredSpec} from "./project-files.js";

/** The specifier of the job-atlas dependency in a package.json, such as a git URL or a `file:` path. */
export async function readDependencySpec(packageFile: string): Promise<unknown> {
  try {
    const {dependencies, devDependencies} = JSON.parse(normalizeText(await readFile(packageFile)));
    return dependencies?.["job-atlas"] ?? devDependencies?.["job-atlas"];
  } catch {
    throw new UserError(`${packageFile} cannot be read as JSON. Mend it, or choose another folder.`);
  }
}

/** Whether the specifier is a URL, from which a CI machine could install too. */
export function isRemote(spec: unknown): boolean {
  return typeof spec === "string" && /^((git\+)?(https?|ssh):|git[:@]|(github|gitlab|bitbucket):)/.test(spec);
}

export function isVendored(spec: unknown): spec is string {
  return typeof spec === "string" && /^file:(\.\/)?vendor\/job-atlas-[^/]*\.tgz$/.test(spec);
}

/** Points the project at the new tarball in vendor/, in place of the earlier one that `spec` names. */
export async function updateVendoredDependency(folder: string, spec: string): Promise<void> {
  const packageFile = join(folder, "package.json");
  if (spec !== vendoredSpec)
    await writeFile(packageFile, (await readFile(packageFile, "utf8")).replace(`"${spec}"`, `"${vendoredSpec}"`));
  // While the lock file holds the earlier tarball's checksum, npm goes on installing that one from its cache.
  const lockFile = join(folder, "package-lock.json");
  const lock = await readFile(lockFile, "utf8")
    .then((text) => JSON.parse(text) as {packages?: Record<string, unknown>})
    .catch(() => null);
  if (!lock?.packages?.["node_modules/job-atlas"]) return;
  delete lock.packages["node_modules/job-atlas"];
  await writeFile(lockFile, `${JSON.stringify(lock, null, 2)}\n`);
}
