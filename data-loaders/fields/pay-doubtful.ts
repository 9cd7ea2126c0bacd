import {parseFlag} from "../parse/flag.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const payDoubtful = defineField({
  name: "pay_doubtful",
  input: {
    holds: "Yes or no, in place of Job Atlas's own doubts about single quotes.",
    headers: "pay_doubtful",
    reader: scalar("boolean", ({text}) => parseFlag(text), "yes or no")
  },
  column: {
    type: "BOOLEAN",
    meaning:
      "Whether the quoted pay looks like a board's estimate, is absurd for the occupation, or is only on-target earnings.",
    fromRow: "pay_doubtful_cells.value",
    fromPosting: "doubted.row_id is not null",
    revealedBy: ["board"]
  }
});
