import {defineField} from "./field.js";

export const country = defineField({
  name: "country",
  input: {
    holds: "The country's name or code.",
    headers: "country country_name job_country country_code location_country address_country location_area_0"
  },
  column: {
    type: "VARCHAR",
    meaning: "The country's English name, such as United States; Unknown where not known.",
    filter: {key: "country", label: "Country"},
    fromRow: "if(verbatim, ifnull(s.country, 'Unknown'), places.country)",
    revealedBy: ["state", "city_name"]
  }
});
