import {defineField} from "./field.js";
import {yearsReader} from "./readers.js";

export const experienceMax = defineField({
  name: "experience_max",
  input: {
    holds: "The most years.",
    headers: "experience_max max_years_experience max_experience maximum_experience",
    reader: yearsReader
  },
  column: {
    type: "DOUBLE",
    meaning: "Most years of experience asked for.",
    fromRow: "coalesce(experience_max_cells.high, experience_max_cells.low, experience_min_cells.high)",
    revealedBy: ["experience_years"]
  }
});
