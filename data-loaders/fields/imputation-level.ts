import {defineField} from "./field.js";

export const imputationLevel = defineField({
  name: "imputation_level",
  column: {
    type: "INTEGER",
    meaning: "Which group, 1 (narrowest) to 6, gave the imputed pay.",
    fromPosting: "imputed.level"
  }
});
