import {parseCount} from "../parse/number.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

const someOpenings = /^(?:a )?(?:few|many|several|multiple|various)\b/i;

export const positions = defineField({
  name: "positions",
  input: {
    holds: "The number of openings.",
    headers: `positions number_of_positions of_positions num_positions no_of_positions openings total_openings
      number_of_openings vacancies vacancy_count`,
    reader: scalar("integer", ({text}) => (someOpenings.test(text) ? undefined : parseCount(text)), "a whole number")
  },
  column: {
    type: "INTEGER",
    meaning: "Openings in the posting; 1 where not given.",
    fromRow: "nullif(positions_cells.value, 0)",
    whenMissing: 1
  }
});
