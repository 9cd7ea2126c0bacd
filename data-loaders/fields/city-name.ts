import {defineField} from "./field.js";

export const cityName = defineField({
  name: "city_name",
  input: {
    shortName: "city",
    holds: "The city, alone or with its state.",
    headers: "city_name city job_city location_city worksite_city address_locality locality town stadt"
  },
  column: {
    type: "VARCHAR",
    meaning: "The city without its state, or Remote, or Unknown.",
    label: "City",
    filter: {key: "city", label: "City"},
    fromRow: "if(verbatim, ifnull(s.city_name, 'Unknown'), places.city_name)",
    revealedBy: ["latitude", "longitude", "metro"],
    revealingValues: {Remote: "remote_type"}
  }
});
