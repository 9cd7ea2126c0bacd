import {parseCount} from "../parse/number.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const degreeScore = defineField({
  name: "degree_score",
  input: {
    holds: "A score in place of the computed one.",
    headers: "",
    reader: scalar("integer", ({text}) => parseCount(text), "a whole number")
  },
  column: {
    type: "INTEGER",
    meaning: "Highest degree named: doctorate 5, master's 4, bachelor's 3, other 1.",
    fromRow: "coalesce(degree_score_cells.value, education_required_cells.score)",
    revealedBy: ["education_required"]
  }
});
