import {defineField} from "./field.js";
import {payReader} from "./readers.js";

export const salaryAvg = defineField({
  name: "salary_avg",
  input: {
    shortName: "salary",
    holds: "One figure, or pay as text such as `$28 - $36 an hour`.",
    headers: `salary_estimate salary salary_avg avg_salary average_salary salary_average med_salary median_salary
      salary_median mean_salary salary_single salary_range salary_text job_salary salary_value
      base_salary_value_value base_salary salary_amount salary_formatted formatted_salary
      job_base_pay_range salary_info salary_avg_estimate estimated_salary salary_offered pay pay_range
      base_pay pay_rate pay_amount compensation wage rate ctc salary_package stipend`,
    readsAllColumns: true,
    reader: payReader
  },
  column: {
    type: "DOUBLE",
    meaning: "Quoted pay for a year, in the site's currency; null where no valid pay is quoted.",
    fromRow: "row_pay.salary_avg",
    revealedBy: ["salary_min", "salary_max", "salary_avg_imputed"]
  }
});
