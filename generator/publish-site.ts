import {existsSync} from "node:fs";
import {rm, writeFile} from "node:fs/promises";
import {join, relative} from "node:path";
import {counted} from "../core/format.js";
import type {Manifest} from "../core/manifest.js";
import {inputPaths} from "../data-loaders/read/find-input.js";
import {addToHistory} from "../data-loaders/snapshot/add-to-history.js";
import {configName, type Project} from "../project/project.js";
import {replaceFolder} from "../project/replace-folder.js";
import {UserError} from "../project/user-error.js";
import {buildSite, type BuiltSite} from "./build-site.js";
import {brokenChangeGates, hasChangeGates} from "./manifest/change-gates.js";
import {changeSummary} from "./manifest/change-summary.js";
import {makeManifest, manifestName} from "./manifest/make-manifest.js";
import {readManifest} from "./manifest/read-manifest.js";

export interface PublishOptions {
  /** The manifest to compare with. By default, that of the site being replaced. */
  previous?: string;
  /** Publishes even if a change gate is broken. */
  acceptChange?: boolean;
}

export interface PublishedSite extends BuiltSite {
  manifest: Manifest;
  /** What changed since the last build, in Markdown. */
  changes: string;
}

/** Builds the site and puts it in `out`. If anything fails, or a change gate is broken, the site that was there stays. */
export async function publishSite(project: Project, out: string, options: PublishOptions = {}): Promise<PublishedSite> {
  const {config, log} = project;
  const accepted = options.acceptChange ?? false;
  // Kept outside the site, so that the site's bytes do not depend on earlier builds.
  const summaryFile = join(project.cacheFolder, "changes.md");
  await rm(summaryFile, {force: true}).catch(() => {});
  const inputs = await inputPaths(project);
  const before = await previousManifest(project, out, options);

  let published: PublishedSite | undefined;
  async function write(folder: string): Promise<void> {
    const built = await buildSite(project, folder);
    const manifest = await makeManifest(built, project);
    await writeFile(join(folder, manifestName), `${JSON.stringify(manifest, null, 2)}\n`);
    if (config.changeGates.maxMedianChange !== undefined && manifest.counts.quoted === null)
      log.warn("maxMedianChange has no effect while salary_avg is in doNotPublish.");

    const broken = brokenChangeGates(before, manifest, config.changeGates);
    const changes = changeSummary(before, manifest, {broken, accepted});
    await writeFile(summaryFile, changes);
    log.info(`What changed since the last build is in ${relative(project.root, summaryFile)}`);
    if (broken.length > 0 && !accepted) {
      throw new UserError(
        `${configName(project)}: the data moved more than changeGates allows, so ${out} was left as it was.\n` +
          `${broken.join("\n")}\nCheck the input. If the change is real, build with --accept-change.`
      );
    }
    for (const sentence of broken) log.warn(`Accepted: ${sentence}`);
    published = {...built, manifest, changes};
  }
  await replaceFolder(out, write, {inputs});
  const added = await addToHistory(project, published!.snapshot);
  if (added > 0) log.info(`Added ${counted(added, "export")} to ${config.history}.`);
  return published!;
}

/** An unreadable manifest is an error when change gates are set, since it would otherwise bypass them. */
async function previousManifest(project: Project, out: string, options: PublishOptions): Promise<Manifest | null> {
  const file = options.previous ?? join(out, manifestName);
  if (!existsSync(file)) {
    if (options.previous === undefined) return null;
    throw new UserError(`${file}: no such file. Give --previous the ${manifestName} of an earlier build.`);
  }
  const manifest = await readManifest(file);
  if (manifest) return manifest;
  const fault = `${file} is not a Job Atlas manifest, so this build cannot be compared with the last.`;
  if (hasChangeGates(project.config.changeGates) && !options.acceptChange)
    throw new UserError(`${fault} To build anyway, add --accept-change.`);
  project.log.warn(fault);
  return null;
}
