import {parseCurrency} from "../parse/currency.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const currency = defineField({
  name: "currency",
  input: {
    holds: "The currency of the pay. Without it, US dollars.",
    headers: "currency salary_currency job_salary_currency pay_currency currency_code salary_currency_code",
    tellingHeader: /currency(?:code)?$/,
    reader: scalar("varchar", ({text}) => parseCurrency(text))
  },
  column: {type: "VARCHAR", meaning: "The ISO code of every pay column; one for all postings.", fromPosting: "'USD'"}
});
