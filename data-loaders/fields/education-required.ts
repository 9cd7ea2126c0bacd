import {parseEducation} from "../parse/education.js";
import {defineField} from "./field.js";

export const educationRequired = defineField({
  name: "education_required",
  input: {
    shortName: "education",
    holds: "The levels accepted.",
    headers: `education_required education education_level education_levels_name required_education min_education
      minimum_education education_requirements degree degree_required`,
    joinsColumns: true,
    reader: {
      columns: {value: "varchar", score: "integer"},
      read({text, language}) {
        const named = parseEducation(text, language);
        if (named) return {value: named.required, score: named.score};
        return /\b(?:no|none|not|any)\b/i.test(text) ? {} : null;
      },
      unreadable: {expected: "a level of education"}
    }
  },
  column: {
    type: "VARCHAR",
    meaning:
      "Lowest level accepted, or that of the quickest route: High school, Associate, Bachelor's, Master's, Doctorate or Unknown.",
    label: "Education",
    order: ["High school", "Associate", "Bachelor's", "Master's", "Doctorate"],
    filter: {key: "education", label: "Education"},
    whenMissing: "Unknown",
    revealedBy: ["degree_score", "is_degree_req"]
  }
});
