import {employerBoard, employerSql} from "../employer-board.js";
import type {Layout} from "../layout.js";

/** Lever's postings API. The title is `text`, and requirements are in `lists`, apart from the description. */
export const lever: Layout = {
  ...employerBoard,
  name: "Lever",
  recognises: (has) => has("text") && has("id") && has("categories categories_location hosted_url"),
  headers: () => ({
    title: "text",
    location: "categories_location categories_all_locations",
    employment_type: "categories_commitment",
    salary_avg: ""
  }),
  expressions: (cell) => ({
    company: employerSql(cell, "hosted_url apply_url", "lever"),
    description: `concat_ws(chr(10), ${cell("description_plain description")},
      regexp_replace(${cell("lists")}, '[\\[\\]{}"'', ]*["''](text|content)["'']: ?["'']|["'']}]$', chr(10), 'g'),
      ${cell("salary_description_plain salary_description")}, ${cell("additional_plain additional")})`
  })
};
