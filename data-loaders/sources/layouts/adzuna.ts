import {isMarked, type Layout} from "../layout.js";

/** Adzuna's search API. Its pay is annual, and is its own estimate where `salary_is_predicted` is 1. */
export const adzuna: Layout = {
  name: "Adzuna",
  recognises: (has) => isMarked(has, "adref salary_is_predicted", "redirect_url contract_time category_label"),
  headers: () => ({employment_type: "contract_type contract_time"}),
  expressions: (cell) => ({
    industry: `regexp_replace(label(${cell("category_label category")}), ' Jobs$', '')`
  }),
  combines: ["employment_type"],
  annualPay: true,
  officialIndustries: true,
  globalIds: true
};
