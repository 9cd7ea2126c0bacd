import {defineField} from "./field.js";

export const state = defineField({
  name: "state",
  input: {
    holds: "The state, province or region; or a list of areas that starts with the country.",
    headers: `state_name state state_code job_state location_state worksite_state province province_territory
      address_region location_area location_area_1 bundesland region`
  },
  column: {
    type: "VARCHAR",
    meaning: "US postal code; null abroad or where not known.",
    filter: {key: "state", label: "State"},
    fromRow: "if(verbatim, s.state, places.state)",
    revealedBy: ["city_name", "province"]
  }
});
