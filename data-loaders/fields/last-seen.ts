import {defineField} from "./field.js";

export const lastSeen = defineField({
  name: "last_seen",
  column: {type: "DATE", meaning: "The last day on which the posting is known to have been open.", fromPosting: "null"}
});
