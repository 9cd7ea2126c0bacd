import {defineField} from "./field.js";
import {payReader} from "./readers.js";

export const salaryMin = defineField({
  name: "salary_min",
  input: {
    holds: "The bottom of a range.",
    headers: `salary_min min_salary minimum_salary salary_minimum salary_from salary_range_from min_amount
      salary_min_amount job_min_salary salary_low low_salary lower_salary salary_range_min pay_min min_pay
      minimum_pay pay_from pay_low compensation_min min_compensation wage_min min_wage rate_min min_rate
      base_salary_min_amount base_salary_value_min_value salary_min_value salary_lower_limit`,
    readsAllColumns: true,
    reader: payReader
  },
  column: {
    type: "DOUBLE",
    meaning: "Bottom of the quoted range for a year, in the site's currency.",
    fromRow: "row_pay.salary_min",
    revealedBy: ["salary_max"]
  }
});
