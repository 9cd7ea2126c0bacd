import {defineField} from "./field.js";
import {dayReader} from "./readers.js";

export const firstSeen = defineField({
  name: "first_seen",
  input: {
    holds: "The day on which the source first found the posting.",
    headers: "first_seen first_seen_at first_seen_date date_first_seen",
    reader: dayReader
  },
  column: {
    type: "DATE",
    meaning: "The first day on which the posting is known to have been open.",
    fromRow: "date '1970-01-01' + first_seen_cells.value",
    fromPosting: "lifetimes.first_seen"
  }
});
