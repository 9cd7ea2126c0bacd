import {normalizeConfig} from "@observablehq/framework/dist/config.js";
import {facetsOf} from "../../core/filters.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {loadModels} from "../../data-loaders/models/load-models.js";
import {publishedQuality} from "../../data-loaders/publish/published-quality.js";
import {loadSnapshot} from "../../data-loaders/snapshot/snapshot.js";
import {parsePage} from "../../generator/framework/parse-page.js";
import {evaluatePage} from "../../generator/pages/evaluate-page.js";
import {readPages} from "../../generator/pages/source-pages.js";
import {readChoices, readFacts} from "../../generator/facts/site-facts.js";
import {openSiteQueries} from "../../generator/queries/site-queries.js";
import spec from "../../observablehq.config.js";
import {libraryFor} from "../../src/components/library.js";
import {pageContext} from "../../src/components/page-context.js";

const config = normalizeConfig({...spec, pages: []});

/** The HTML that the build computes for each page, by path, with no site written. `checks` asks the browser's engine too. */
export async function evaluatePages(project, {checks = false} = {}) {
  const snapshot = await loadSnapshot(project);
  const queries = await openSiteQueries(snapshot, project);
  try {
    const choices = await readChoices(queries, facetsOf(columnsOf(snapshot.fields)));
    const facts = await readFacts(queries, snapshot, project.config, choices);
    const hidden = facts.withheldColumns;
    const data = {
      choices,
      models: await loadModels(project, snapshot, {hidden}),
      quality: publishedQuality(snapshot.quality, hidden)
    };
    const context = pageContext(facts, "./");
    const html = {};
    for (const source of await readPages(project, facts)) {
      const page = parsePage(source, config, Object.keys(libraryFor(context)));
      const {cells} = await evaluatePage(
        page,
        context,
        data,
        checks ? queries : {...queries, forBrowser: queries.rows}
      );
      html[page.path] = [...cells.values()]
        .map((cell) => cell.html)
        .join("\n")
        .trim();
    }
    await queries.save();
    return html;
  } finally {
    await queries.close();
  }
}
