import {resolve} from "node:path";
import {fieldsOf} from "../data-loaders/fields/project-fields.js";
import {loadModels} from "../data-loaders/models/load-models.js";
import {processPostings} from "../data-loaders/exports/process-postings.js";
import {withheldColumns} from "../data-loaders/publish/withheld.js";
import {runQuery} from "../data-loaders/database/run-query.js";
import {loadSnapshot} from "../data-loaders/snapshot/snapshot.js";
import {withPostings} from "../data-loaders/snapshot/with-postings.js";
import type * as Api from "../index.js";
import {loadProject, type Project} from "../project/project.js";
import {UserError} from "../project/user-error.js";

export {estimate} from "../core/estimator.js";
export {UserError};

export const openAtlas: typeof Api.openAtlas = async ({data, log, ...options} = {}) => {
  const paths = data === undefined ? undefined : [data].flat();
  // An empty list usually comes from a glob that matched nothing, so do not fall back to the synthetic sample.
  if (paths?.length === 0) throw new UserError("data is an empty list. Name a file, a folder or a glob.");
  const project = await loadProject({...options, data: paths}, log);
  fieldsOf(project);
  return {
    async runPipeline() {
      const {parquet, synthetic, inputs, quality} = await loadSnapshot(project);
      return {parquet, synthetic, inputs, quality};
    },
    query: async <T>(sql: string) => (await withPostings(project, (db) => runQuery(db, sql))).rows as T[],
    writeOutputs: async (out) => void (await processPostings(project, outputFolder(project, out))),
    async trainModels() {
      const snapshot = await loadSnapshot(project);
      return loadModels(project, snapshot, {hidden: withheldColumns(snapshot, project.config)});
    },
    buildSite: (build = {}) => buildSite(project, build)
  };
};

async function buildSite(
  project: Project,
  {out = "dist", previous, acceptChange}: Api.BuildOptions
): Promise<Api.Site> {
  const {publishSite} = await import("../generator/publish-site.js");
  const options = {previous: previous && resolve(project.root, previous), acceptChange};
  const {manifest, changes} = await publishSite(project, outputFolder(project, out), options);
  return {manifest, changes};
}

function outputFolder({root}: Project, out: string): string {
  if (!out) throw new UserError("The output folder has no name. Give one, such as dist.");
  return resolve(root, out);
}
