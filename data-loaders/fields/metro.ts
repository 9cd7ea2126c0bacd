import {defineField} from "./field.js";

export const metro = defineField({
  name: "metro",
  column: {type: "VARCHAR", meaning: "The labour market that the city belongs to.", fromPosting: "null"}
});
