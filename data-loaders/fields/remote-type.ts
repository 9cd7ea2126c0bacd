import {literal} from "../../core/sql-text.js";
import {parseRemoteType} from "../parse/categories.js";
import {parseFlag} from "../parse/flag.js";
import {inEnglish} from "../parse/glossary.js";
import {vocabulary} from "../parse/vocabulary.js";
import {defineField} from "./field.js";

const remoteBoards = `(?i)${vocabulary("remote-boards").list("remote only").join("|")}`;

export const remoteType = defineField({
  name: "remote_type",
  input: {
    shortName: "remote",
    holds: "Remote, Hybrid, On-site, or yes and no.",
    headers: `remote_type_name remote_type workplace_type workplace_types workplace_types_0 work_from_home_type
      work_setting work_mode work_model work_arrangement location_type job_location_type remote_status
      is_remote job_is_remote remote remote_allowed job_work_from_home work_from_home remote_work
      work_remote_allowed telecommuting remote_ratio`,
    reader: {
      columns: {value: "varchar", is_flag: "boolean"},
      read({text: written, language}) {
        const text = inEnglish(written, "workplace", language);
        const value = parseRemoteType(text);
        return value === null ? null : {value, is_flag: parseFlag(text) !== null};
      },
      unreadable: {expected: "remote, hybrid or on-site"}
    }
  },
  column: {
    type: "VARCHAR",
    meaning: "Remote, Hybrid, On-site or Unknown.",
    order: ["On-site", "Hybrid", "Remote"],
    filter: {key: "remote", label: "Remote"},
    // Words take precedence over a boolean flag, which cannot say hybrid. derived.sql adds the description's evidence.
    fromRow: `case
      when verbatim then remote_type_cells.value
      when places.says_hybrid then 'Hybrid'
      when not remote_type_cells.is_flag then remote_type_cells.value
      when title_cells.workplace in ('Remote', 'Hybrid') then title_cells.workplace
      else coalesce(
        if(remote_type_cells.value = 'Remote', 'Remote', null), employment_type_cells.workplace,
        if(places.says_remote, 'Remote', null), if(regexp_matches(s.board, ${literal(remoteBoards)}), 'Remote', null),
        remote_type_cells.value, title_cells.workplace
      )
    end`,
    whenMissing: "Unknown",
    revealedBy: ["remote_allowed"]
  }
});
