import {parsePostingType} from "../parse/categories.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const postingType = defineField({
  name: "posting_type",
  input: {
    holds: "Internal or External.",
    headers: "posting_type",
    reader: scalar("varchar", ({text}) => parsePostingType(text), "Internal or External")
  },
  column: {
    type: "VARCHAR",
    meaning: "Internal, External, Internal/External or Unknown.",
    whenMissing: "Unknown"
  }
});
