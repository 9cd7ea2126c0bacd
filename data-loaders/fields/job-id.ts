import {defineField} from "./field.js";

export const jobId = defineField({
  name: "job_id",
  input: {
    shortName: "id",
    holds: "Rows that share it are one posting.",
    headers: `job_id posting_id job_posting_id job_key listing_id vacancy_id requisition_id req_id id uniq_id
      unique_id usajobs_control_number`
  },
  column: {
    type: "VARCHAR",
    meaning: "Identifies the posting; unique.",
    // A spreadsheet or pandas may have written 1042 as 1042.0. An ID rounded to 1.00912E+12 is no longer unique.
    fromRow: `case
      when verbatim then s.job_id
      when contains(s.job_id, '+') and regexp_full_match(s.job_id, '\\s*\\d([.,]\\d+)?[Ee]\\+\\d+\\s*') then null
      else nullif(regexp_replace(s.job_id, '^[\\s\\x{a0}]+|[\\s\\x{a0}]+$', '', 'g'), '')
        .regexp_replace('^(\\d+)\\.0+$', '\\1')
    end`,
    fromPosting: "enriched.job_id"
  }
});
