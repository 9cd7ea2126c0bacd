import {parseBoard} from "../parse/board.js";
import {defineField} from "./field.js";

export const board = defineField({
  name: "board",
  input: {
    holds: "The job board that carried the posting. A column found by its name must hold some known boards.",
    headers: `job_board board job_via via job_publisher source_site job_source job_portal site sources source
      platform publisher`,
    reader: {
      columns: {value: "varchar", is_plain: "boolean", is_public: "boolean"},
      read: ({raw, text, traits}) => ({...parseBoard(text), ...(traits.verbatim && {value: raw, is_plain: true})})
    }
  },
  column: {
    type: "VARCHAR",
    meaning: "The job board that carried the posting; null where not given.",
    fromRow: "board_cells.value",
    // Set per posting, to keep the board out of the fingerprint: a posting has one generated ID on every board.
    fromPosting: "enriched.board"
  }
});
