import {defineField} from "./field.js";

export const url = defineField({
  name: "url",
  column: {type: "VARCHAR", meaning: "The posting's own address.", fromPosting: "null"}
});
