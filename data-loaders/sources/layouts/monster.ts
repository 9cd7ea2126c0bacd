import type {Layout} from "../layout.js";

/** Scrapes of Monster, whose `organization` is an industry, and whose titles end in " Job in <place>…". */
export const monster: Layout = {
  name: "Monster",
  recognises: (has) => ["has_expired", "job_board", "organization"].every(has),
  headers: () => ({industry: "organization", company: ""}),
  expressions: (cell) => ({title: `regexp_replace(${cell("job_title")}, '(?s) Job in .*', '')`})
};
