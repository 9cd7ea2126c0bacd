import {defineField} from "./field.js";

export const isDegreeReq = defineField({
  name: "is_degree_req",
  column: {
    type: "BOOLEAN",
    meaning: "Whether the lowest level accepted is a bachelor's degree or higher.",
    fromPosting: "if(degree_score is null, null, education_required in ('Bachelor''s', 'Master''s', 'Doctorate'))",
    revealedBy: ["education_required"]
  }
});
