import {defineField} from "./field.js";
import {dayReader} from "./readers.js";

export const closedDate = defineField({
  name: "closed_date",
  input: {
    holds: "The day on which the posting closed. One that is after the export's date is only a plan, and is ignored.",
    headers: `closed_date date_closed closed_at closed_on closed_time expired date_expired expired_at expired_date
      removed_at date_removed filled_date closing_date close_date position_close_date expiration_date expiry_date
      expires_at valid_through`,
    reader: dayReader
  },
  column: {
    type: "DATE",
    meaning: "When the posting closed; null while it is open, or where nothing tells.",
    filter: {key: "open", label: "Open now"},
    fromRow: "date '1970-01-01' + coalesce(closed_date_cells.value, posted_date_cells.day + days_open_cells.value)",
    fromPosting: "lifetimes.closed_date",
    revealedBy: ["last_seen"]
  }
});
