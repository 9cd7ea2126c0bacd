import {isMarked, type HasHeader, type Layout} from "../layout.js";
import {lightcast, lightcastHeaders, lightcastMarks, lightcastOthers} from "./lightcast.js";

const derived = "imputation_level posting_age_days ai_related is_degree_req degree_score salary_source";

/** `SALARY_AVG` may include imputed values, so the original pay columns are preferred. */
function hasOriginalPay(has: HasHeader): boolean {
  return has("salary salary_single") || (has("salary_from salary_to") && !has("salary_avg_imputed"));
}

/** The Quarto site's processed files, and snapshots with columns dropped. `SALARY_AVG_IMPUTED` is never read. */
export const processed: Layout = {
  name: "processed",
  recognises: (has) =>
    isMarked(has, "salary_avg_imputed", `salary_avg salary_from ${derived} ${lightcastMarks} ${lightcastOthers}`) ||
    (has("salary_avg") && (has(derived) || has(lightcastMarks))),
  headers: (has) => ({
    ...lightcastHeaders,
    salary_avg: hasOriginalPay(has) ? "salary salary_single" : "salary_avg",
    salary_min: "salary_from salary_min",
    salary_max: "salary_to salary_max",
    // experience_years is skipped, as it includes imputed values.
    experience_min: "min_years_experience experience_min",
    required_skills: `${lightcastHeaders.required_skills} technical_skills`
  }),
  expressions: lightcast.expressions,
  combines: lightcast.combines,
  codes: lightcast.codes,
  annualPay: true,
  dateOrder: lightcast.dateOrder,
  analysed: true,
  caveat: (has) =>
    hasOriginalPay(has) || has("salary_avg_imputed salary_source")
      ? undefined
      : {
          field: "salary_avg",
          text: "has SALARY_AVG but nothing that marks imputed pay, so all of it counts as quoted. The raw file is safer."
        }
};
