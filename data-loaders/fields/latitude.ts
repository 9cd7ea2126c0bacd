import {parseDegrees} from "../parse/number.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const latitude = defineField({
  name: "latitude",
  input: {
    holds: "In degrees.",
    headers: "latitude lat job_latitude",
    reader: scalar("double", ({text}) => parseDegrees(text, 90), "a latitude")
  },
  column: {
    type: "DOUBLE",
    meaning: "Of the city.",
    fromRow: "if(verbatim, latitude_cells.value, places.latitude)",
    revealedBy: ["city_name"]
  }
});
