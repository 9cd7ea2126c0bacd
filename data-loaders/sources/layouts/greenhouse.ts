import {employerBoard, employerSql} from "../employer-board.js";
import type {Layout} from "../layout.js";

/** Greenhouse's job board API. `requisition_id` is free text, and `updated_at` moves whenever a board is edited. */
export const greenhouse: Layout = {
  ...employerBoard,
  name: "Greenhouse",
  recognises: (has) =>
    has("title") &&
    (has("internal_job_id pay_input_ranges") || (has("absolute_url first_published") && has("updated_at"))),
  headers: () => ({
    job_id: "id",
    posted_date: "first_published",
    description: "content",
    salary_avg: "pay_input_ranges"
  }),
  expressions: (cell) => ({company: employerSql(cell, "absolute_url", "greenhouse")})
};
