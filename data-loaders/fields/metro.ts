import {defineField} from "./field.js";

export const metro = defineField({
  name: "metro",
  input: {
    holds: "The source's own name for the metropolitan area.",
    // Not `metro`, which on Russian boards is the nearest underground station.
    headers: "msa_name cbsa_name cbsa_title metro_area metropolitan_area"
  },
  column: {
    type: "VARCHAR",
    meaning: "The labour market: the source's own, or else named after its central city, such as Chicago, IL.",
    label: "Metro area",
    filter: {key: "metro", label: "Metro area"},
    fromRow: "if(verbatim, ifnull(s.metro, if(places.country = s.country, places.metro, null)), places.metro)",
    // Keeps it out of the fingerprint, so that generated IDs stay as they were.
    fromPosting: "enriched.metro",
    revealedBy: ["city_name"]
  }
});
