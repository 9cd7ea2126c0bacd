import {defineField} from "./field.js";

export const payDoubtful = defineField({
  name: "pay_doubtful",
  column: {
    type: "BOOLEAN",
    meaning: "Whether the quoted pay looks like a board's default or estimate.",
    fromPosting: "doubted.row_id is not null",
    revealedBy: ["board"]
  }
});
