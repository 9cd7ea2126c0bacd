import {median} from "d3-array";
import {minUsefulR2, type Models, type PostingGroup} from "../../../../core/models.js";
import {isClearlyAbove} from "../../../../core/statistics/leaders.js";
import {postingDeviation, z95} from "../../../../core/statistics/thresholds.js";
import type {PageContext} from "../../context/page-context.js";

/** By convention, a classifier with a lower AUC discriminates poorly. */
const minUsefulAuc = 0.7;
/** Below this silhouette, a skill is hardly nearer to its own family than to the next. */
const minSilhouette = 0.1;

/** `models` without the parts that find nothing, whose figures are then not drawn. */
export function modelFindings(_page: PageContext, models: Models): Models {
  const {regression, classification, clusters, topics} = models;
  const predicts = (regression?.r2_log ?? 0) >= minUsefulR2;
  return {
    ...models,
    regression: predicts ? regression : null,
    classification: predicts && classification && classification.auc >= minUsefulAuc ? classification : null,
    clusters: clusters && clusters.silhouette >= minSilhouette ? clusters : null,
    topics: topics && differInPay(topics.groups) ? topics : null
  };
}

/** Topics can be made of any text, so they count as a finding only where the best paid clearly beats the middle one. */
function differInPay(groups: PostingGroup[]): boolean {
  const middle = median(groups, ({pay}) => pay && Math.log(pay.median));
  return groups.some(({pay, quoted}) => {
    const margin = (z95 * postingDeviation) / Math.sqrt(quoted);
    return (
      pay && isClearlyAbove({value: Math.log(pay.median), margin: {below: margin, above: margin}}, {value: middle!})
    );
  });
}
