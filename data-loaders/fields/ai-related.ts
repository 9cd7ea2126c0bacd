import {defineField} from "./field.js";

export const aiRelated = defineField({
  name: "ai_related",
  column: {
    type: "BOOLEAN",
    meaning: "Whether the title names AI, machine learning or data science.",
    fromRow: "title_cells.is_ai",
    revealedBy: ["title"]
  }
});
