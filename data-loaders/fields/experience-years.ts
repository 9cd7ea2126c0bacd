import {defineField} from "./field.js";

export const experienceYears = defineField({
  name: "experience_years",
  column: {
    type: "DOUBLE",
    meaning: "Years of experience, with gaps filled by the median.",
    fromPosting: "coalesce(experience_min, experience_max, overall.usual_years)",
    revealedBy: ["experience_min", "experience_max"]
  }
});
