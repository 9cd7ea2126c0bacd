import {defineField} from "./field.js";

export const closedDate = defineField({
  name: "closed_date",
  column: {
    type: "DATE",
    meaning: "When the posting closed; null while it is open, or where nothing tells.",
    fromPosting: "null"
  }
});
