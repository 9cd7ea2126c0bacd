import {defineField} from "./field.js";

export const postingAgeDays = defineField({
  name: "posting_age_days",
  column: {
    type: "INTEGER",
    meaning: "Days before the newest posting in the data.",
    fromPosting: "overall.newest - posted_date",
    revealedBy: ["posted_date"]
  }
});
