import {defineField} from "./field.js";

export const province = defineField({
  name: "province",
  column: {
    type: "VARCHAR",
    meaning: "The first-level division outside the US, by its English name.",
    fromPosting: "null"
  }
});
