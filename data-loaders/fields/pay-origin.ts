import {defineField} from "./field.js";

export const payOrigin = defineField({
  name: "pay_origin",
  column: {
    type: "VARCHAR",
    meaning: "Where quoted pay was found: column or description; null with no quote.",
    fromPosting: "if(salary_avg is null, null, 'column')"
  }
});
