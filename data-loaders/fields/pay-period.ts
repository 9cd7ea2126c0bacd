import {parsePeriod} from "../parse/period.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const payPeriod = defineField({
  name: "pay_period",
  input: {
    holds: "What the pay is for, such as an hour. Without it, the cell or the header decides, or else usually a year.",
    headers: `pay_period original_pay_period salary_period job_salary_period salary_frequency pay_frequency
      interval salary_interval pay_interval salary_rate salary_type salary_unit pay_unit pay_basis
      pay_type rate_type base_salary_value_unit_text period`,
    tellingHeader: /(?:salary|pay|wage|compensation).*(?:period|frequency|interval)$/,
    reader: scalar("varchar", ({text, language}) => parsePeriod(text, language), "a pay period")
  },
  column: {
    type: "VARCHAR",
    meaning: "What the pay was quoted for: hour, day, week, biweek, month or year.",
    fromRow: "row_pay.pay_period"
  }
});
