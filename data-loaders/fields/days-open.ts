import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const daysOpen = defineField({
  name: "days_open",
  input: {
    holds: "How many days a closed posting was open, where no column says when it closed.",
    // A column called "duration" is usually a contract's, so only Lightcast's is read.
    headers: "",
    reader: scalar("integer", ({text}) => (/^\d{1,4}(?:\.0+)?$/.test(text) ? Number(text) : undefined))
  }
});
