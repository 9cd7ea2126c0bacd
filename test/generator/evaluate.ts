import {rm} from "node:fs/promises";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {frameworkService} from "../../generator/framework/framework-service.js";
import {stageRoot} from "../../generator/pages/source-pages.js";
import {openSiteQueries} from "../../generator/queries/site-queries.js";
import {pageSet} from "../../generator/incremental/page-set.js";
import {readSiteData} from "../../generator/incremental/site-data.js";
import {makePagesFolder} from "../../project/cache-folder.js";
import {libraryFor} from "../../src/components/library.js";
import {pageContext} from "../../src/components/context/page-context.js";

/** The HTML that the build computes for each page, by path, with no site written. `checks` asks the browser's engine too. */
export async function evaluatePages(project, {checks = false} = {}) {
  const snapshot = await loadSnapshot(project);
  const queries = await openSiteQueries(snapshot, project);
  const root = await makePagesFolder(project);
  try {
    const models = await loadModels(project, snapshot, {hidden: withheldColumns(snapshot, project.config)});
    const data = await readSiteData({project, snapshot, queries}, Promise.resolve(models));
    await stageRoot(project, root);
    const framework = frameworkService();
    const components = Object.keys(libraryFor(pageContext(data.facts, "./")));
    await framework.open({projectRoot: project.root, root, out: root, title: "", base: "/", components});
    const {pages} = await pageSet(data, framework, {checks: checks ? "all" : "none"})();
    await queries.save();
    const htmlOf = ({cells}) => [...cells.values()].map((cell) => cell.html).join("\n");
    return Object.fromEntries(pages.map(({page, figures}) => [page.path, htmlOf(figures).trim()]));
  } finally {
    await queries.close();
    await rm(root, {recursive: true, force: true});
  }
}
