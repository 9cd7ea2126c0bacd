import {defineField} from "./field.js";
import {yearsReader} from "./readers.js";

export const experienceMin = defineField({
  name: "experience_min",
  input: {
    shortName: "experience",
    holds: "The fewest years, or text such as `3-5 years`.",
    headers: `experience_min min_years_experience min_experience minimum_experience years_experience
      years_of_experience experience_range experience_required required_experience experience_years
      experience`,
    reader: yearsReader
  },
  column: {
    type: "DOUBLE",
    meaning: "Fewest years of experience asked for.",
    fromRow: "experience_min_cells.low",
    revealedBy: ["experience_years"]
  }
});
