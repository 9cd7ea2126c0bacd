import {parseStaffingFlag} from "../parse/staffing.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const isStaffing = defineField({
  name: "is_staffing",
  input: {
    holds: "Yes where the advertiser is an agency, a board or a marketplace. Without it, its name or industry decides.",
    headers: "is_staffing company_is_staffing is_staffing_agency staffing_agency is_agency is_recruiter",
    reader: scalar("boolean", ({text}) => parseStaffingFlag(text), "yes or no")
  },
  column: {
    type: "BOOLEAN",
    meaning: "Whether the advertiser is an agency, a board or a marketplace.",
    // Null leaves it to the employer's other postings and its industry, in employers.sql.
    fromRow: "coalesce(is_staffing_cells.value, nullif(company_cells.names_staffing, false))",
    fromPosting: "ifnull(enriched.is_staffing, false)",
    revealedBy: ["company"]
  }
});
