import type {Models} from "../../../../core/models.js";
import {anyAboveMiddle} from "../../../../core/statistics/leaders.js";
import {minSilhouette, minUsefulAuc, minUsefulR2} from "../../../../core/statistics/thresholds.js";
import type {PageContext} from "../../context/page-context.js";

/** `models` without the parts that find nothing, whose figures are then not drawn. */
export function modelFindings(_page: PageContext, models: Models): Models {
  const {regression, classification, clusters, topics} = models;
  const predicts = (regression?.r2_log ?? 0) >= minUsefulR2;
  return {
    ...models,
    regression: predicts ? regression : null,
    classification: predicts && classification && classification.auc >= minUsefulAuc ? classification : null,
    clusters: clusters && clusters.silhouette >= minSilhouette ? clusters : null,
    // Topics can be made of any text, so they are a finding only where they differ in pay.
    topics: topics && anyAboveMiddle(topics.groups) ? topics : null
  };
}
