import {defineField} from "./field.js";

export const province = defineField({
  name: "province",
  input: {holds: "Read as `state` is, where that is empty.", headers: ""},
  column: {
    type: "VARCHAR",
    meaning: "The first-level division outside the US, by its English name; null in the US or where not known.",
    filter: {key: "province", label: "Province"},
    fromRow: "if(verbatim, ifnull(s.province, if(places.country = s.country, places.province, null)), places.province)",
    // Keeps it out of the fingerprint, so that generated IDs stay as they were.
    fromPosting: "enriched.province",
    revealedBy: ["city_name"]
  }
});
