import {findOccupation} from "../parse/occupations/occupation-finder.js";
import {defineField} from "./field.js";
import {nameIn} from "./readers.js";

export const occupation = defineField({
  name: "occupation",
  input: {
    holds: "The role's name, in place of the one found from the title.",
    headers: "occupation occupation_name job_title_short role_family job_family",
    reader: {
      columns: {value: "varchar", soc_code: "varchar"},
      read(cell) {
        const isSettled = cell.traits.verbatim && cell.maps("soc_code");
        return {
          value: nameIn(cell),
          soc_code: isSettled ? null : findOccupation(cell.text, cell.config.occupations, cell.language)?.code
        };
      }
    }
  },
  column: {
    type: "VARCHAR",
    meaning: "The source's own occupation, or else the one that the title names.",
    filter: {key: "occupation", label: "Occupation"},
    fromRow: "if(has_occupation, occupation_cells.value, title_cells.occupation)",
    whenMissing: "Unknown",
    revealedBy: ({maps}) => (maps("occupation") ? ["soc_code"] : ["title", "soc_code"])
  }
});
