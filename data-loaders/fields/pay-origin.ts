import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const payOrigin = defineField({
  name: "pay_origin",
  input: {
    holds: "`description` where an earlier run found the pay there.",
    headers: "pay_origin",
    reader: scalar("varchar", ({text}) => (text === "description" ? text : undefined))
  },
  column: {
    type: "VARCHAR",
    meaning: "Where quoted pay was found: column or description; null with no quote.",
    fromRow: "row_pay.pay_origin",
    fromPosting: "enriched.pay_origin"
  }
});
