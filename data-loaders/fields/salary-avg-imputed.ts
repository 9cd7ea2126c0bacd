import {defineField} from "./field.js";

export const salaryAvgImputed = defineField({
  name: "salary_avg_imputed",
  column: {
    type: "DOUBLE",
    meaning: "Quoted pay, or else the median of similar postings.",
    fromPosting: "coalesce(salary_avg, imputed.pay)"
  }
});
