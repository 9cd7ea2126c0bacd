import {defineField} from "./field.js";

export const state = defineField({
  name: "state",
  input: {
    holds: "The state or province.",
    headers: "state_name state state_code job_state location_state province"
  },
  column: {
    type: "VARCHAR",
    meaning: "US postal code; null abroad or where not known.",
    filter: {key: "state", label: "State"},
    fromRow: "if(verbatim, s.state, places.state)",
    revealedBy: ["city_name"]
  }
});
