import type {ProvinceShapes} from "../../core/facts/places.js";
import {facetsOf, type FacetValues} from "../../core/filters.js";
import type {Models} from "../../core/models.js";
import type {Quality} from "../../core/quality.js";
import type {SiteFacts} from "../../core/site-facts.js";
import {columnsOf} from "../../data-loaders/fields/field.js";
import {linksAdvice} from "../../data-loaders/publish/links.js";
import {publishedQuality} from "../../data-loaders/publish/published-quality.js";
import {withheldColumns} from "../../data-loaders/publish/withheld.js";
import type {Snapshot} from "../../data-loaders/snapshot/snapshot.js";
import type {Project} from "../../project/project.js";
import {historyAdvice} from "../data-summary/openings.js";
import {provinceShapes} from "../data-summary/places.js";
import {readChoices, readFacts} from "../data-summary/site-facts.js";
import {hasPayPage} from "../pay/pay-page.js";
import type {SiteQueries} from "../queries/site-queries.js";

/** The inputs that all pages share. Editing a page does not invalidate them. */
export interface SiteData {
  project: Project;
  snapshot: Snapshot;
  queries: SiteQueries;
  facts: SiteFacts;
  /** Variables that pages can use. `models` may still be training. */
  variables: {choices: FacetValues; quality: Quality; models: Promise<Models>; provinceShapes: ProvinceShapes | null};
}

export async function readSiteData(
  {project, snapshot, queries}: Pick<SiteData, "project" | "snapshot" | "queries">,
  models: Promise<Models>
): Promise<SiteData> {
  const {config, log} = project;
  const choices = await readChoices(queries, facetsOf(columnsOf(snapshot.fields)));
  const facts = await readFacts(queries, snapshot, config, choices);
  facts.hasPayPage = await hasPayPage(project, facts);
  const needed = historyAdvice(facts, {snapshot, config});
  if (needed) log.info(needed);
  const hidden = withheldColumns(snapshot, config);
  const alsoHidden = hidden.filter((column) => !config.doNotPublish.includes(column));
  if (alsoHidden.length > 0)
    log.info(`Also withheld, as what doNotPublish names could be read back from them: ${alsoHidden.join(", ")}.`);
  const advice = linksAdvice(snapshot, project);
  if (advice) log.info(advice);
  const quality = publishedQuality(snapshot.quality, hidden, facts.thresholds);
  const shapes = facts.hasProvinceMap ? provinceShapes(facts.mainCountry) : null;
  return {project, snapshot, queries, facts, variables: {choices, models, quality, provinceShapes: shapes}};
}
