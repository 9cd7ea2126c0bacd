import {defineField} from "./field.js";

export const firstSeen = defineField({
  name: "first_seen",
  column: {type: "DATE", meaning: "The first day on which the posting is known to have been open.", fromPosting: "null"}
});
