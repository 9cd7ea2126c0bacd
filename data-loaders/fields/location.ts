import {defineField} from "./field.js";

export const location = defineField({
  name: "location",
  input: {
    holds: "A place as free text.",
    headers: `job_location location location_name formatted_location location_display location_display_name
      position_location locations work_location place company_location`
  }
});
