import {defineField} from "./field.js";
import {nameIn, scalar} from "./readers.js";

export const occupation = defineField({
  name: "occupation",
  input: {
    holds: "The role's name, in place of the one found from the title.",
    headers: "occupation occupation_name job_title_short role_family job_family",
    reader: scalar("varchar", nameIn)
  },
  column: {
    type: "VARCHAR",
    meaning: "The role family.",
    filter: {key: "occupation", label: "Occupation"},
    fromRow: "if(has_occupation, occupation_cells.value, title_cells.family)",
    whenMissing: "Unknown",
    revealedBy: ({maps}) => (maps("occupation") ? [] : ["title"])
  }
});
