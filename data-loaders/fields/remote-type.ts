import {parseRemoteType} from "../parse/categories.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const remoteType = defineField({
  name: "remote_type",
  input: {
    shortName: "remote",
    holds: "Remote, Hybrid, On-site, or yes and no.",
    headers: `remote_type_name remote_type workplace_type workplace_types workplace_types_0 work_from_home_type
      work_setting work_mode work_model work_arrangement location_type job_location_type remote_status
      is_remote job_is_remote remote remote_allowed job_work_from_home work_from_home remote_work
      work_remote_allowed telecommuting remote_ratio`,
    reader: scalar("varchar", ({text}) => parseRemoteType(text), {
      expected: "remote, hybrid or on-site",
      column: "remote_type"
    })
  },
  column: {
    type: "VARCHAR",
    meaning: "Remote, Hybrid, On-site or Unknown.",
    order: ["On-site", "Hybrid", "Remote"],
    filter: {key: "remote", label: "Remote"},
    fromRow: `case
      when verbatim then remote_type_cells.value
      when places.says_hybrid then 'Hybrid'
      else coalesce(remote_type_cells.value, employment_type_cells.workplace, if(places.says_remote, 'Remote', null))
    end`,
    whenMissing: "Unknown",
    revealedBy: ["remote_allowed"]
  }
});
