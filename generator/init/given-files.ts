import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {z} from "zod";
import {writeWhole} from "../../project/rename.js";
import {shortHash} from "../../project/short-hash.js";
import {UserError} from "../../project/user-error.js";
import {schemaName} from "./config-json-schema.js";

/** The fingerprint of each file as `init` gave it to a project, by its path there. */
export type GivenFiles = Record<string, string>;

export const recordName = ".job-atlas-init.json";

/** The first release kept no record, and gave every project these. */
export const firstRelease = JSON.parse(
  readFileSync(new URL("first-release.json", import.meta.url), "utf8")
) as GivenFiles;

/** Line ends and a byte-order mark are no edit: git and editors change them unasked. */
export function fingerprint(content: string | Buffer): string {
  const text = String(content)
    .replace(/^\ufeff/, "")
    .replaceAll("\r\n", "\n");
  return shortHash(text);
}

/** Empty for a folder that `init` has never been run in. */
export function readGivenFiles(folder: string): GivenFiles {
  const file = join(folder, recordName);
  if (!existsSync(file)) return givenByFirstRelease(folder);
  try {
    return z.record(z.string(), z.string()).parse(JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, "")));
  } catch {
    throw new UserError(
      `${file} cannot be read. Restore it, or delete it: pages that differ from the built-in ones then count as edited.`
    );
  }
}

export function writeGivenFiles(folder: string, given: GivenFiles): Promise<void> {
  const sorted = Object.entries(given).sort(([a], [b]) => (a < b ? -1 : 1));
  return writeWhole(join(folder, recordName), `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`);
}

/** Such a project is known by its schema or its copy of Job Atlas. An untouched page shows only that it got the pages. */
function givenByFirstRelease(folder: string): GivenFiles {
  if ([schemaName, "vendor/job-atlas-0.1.0.tgz"].some((path) => existsSync(join(folder, path))))
    return {...firstRelease};
  const pages = Object.entries(firstRelease).filter(([path]) => path.startsWith("src/"));
  const isUntouched = ([path, given]: [string, string]): boolean => {
    try {
      return fingerprint(readFileSync(join(folder, path))) === given;
    } catch {
      return false;
    }
  };
  return pages.some(isUntouched) ? Object.fromEntries(pages) : {};
}
