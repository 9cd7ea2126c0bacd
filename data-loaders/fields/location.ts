import {defineField} from "./field.js";

export const location = defineField({
  name: "location",
  input: {
    holds: "A place as free text.",
    headers: `job_location location location_name formatted_location location_display location_display_name
      position_location locations work_location position_location_display categories_location job_locations joblocation_address
      location_raw location_normalized candidate_required_location worksite standort arbeitsort ort place company_location`
  }
});
