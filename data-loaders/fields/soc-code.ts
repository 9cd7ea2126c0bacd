import {defineField} from "./field.js";

export const socCode = defineField({
  name: "soc_code",
  input: {holds: "The occupation's code in the US Standard Occupational Classification.", headers: "soc_code"},
  column: {
    type: "VARCHAR",
    meaning: "The occupation's US SOC 2018 code, such as 15-2051; null where not known.",
    fromPosting: "null"
  }
});
