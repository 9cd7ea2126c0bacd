import {defineField} from "./field.js";
import {dayReader} from "./readers.js";

export const lastSeen = defineField({
  name: "last_seen",
  input: {
    holds: "The day on which the source last found the posting.",
    headers: "last_seen last_seen_at last_seen_date date_last_seen",
    reader: dayReader
  },
  column: {
    type: "DATE",
    meaning: "The last day on which the posting is known to have been open.",
    fromRow: "date '1970-01-01' + last_seen_cells.value",
    fromPosting: "lifetimes.last_seen"
  }
});
