import {parseDegrees} from "../parse/number.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const longitude = defineField({
  name: "longitude",
  input: {
    holds: "In degrees.",
    headers: "longitude lon lng long job_longitude",
    reader: scalar("double", ({text}) => parseDegrees(text, 180), "a longitude")
  },
  column: {
    type: "DOUBLE",
    meaning: "Of the city.",
    fromRow: "if(verbatim, longitude_cells.value, places.longitude)",
    revealedBy: ["city_name"]
  }
});
