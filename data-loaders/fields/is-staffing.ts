import {defineField} from "./field.js";

export const isStaffing = defineField({
  name: "is_staffing",
  input: {
    holds: "Yes where the advertiser is an agency, a board or a marketplace.",
    headers: "is_staffing company_is_staffing"
  },
  column: {
    type: "BOOLEAN",
    meaning: "Whether the advertiser is an agency, a board or a marketplace.",
    fromPosting: "false"
  }
});
