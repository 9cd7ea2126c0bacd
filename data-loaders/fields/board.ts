import {defineField} from "./field.js";
import {nameIn, scalar} from "./readers.js";

export const board = defineField({
  name: "board",
  input: {
    holds: "The job board that carried the posting.",
    headers: "board job_board job_via via site sources",
    reader: scalar("varchar", nameIn)
  },
  column: {type: "VARCHAR", meaning: "The job board that carried the posting; null where not given."}
});
