import {defineField} from "./field.js";
import {dateReader} from "./readers.js";

export const updatedDate = defineField({
  name: "updated_date",
  input: {
    holds: "Decides which duplicate is kept.",
    headers: `updated_date updated_at last_updated_timestamp last_updated_date last_updated date_updated
      posting_updated updated modified_at last_modified`,
    reader: dateReader
  }
});
