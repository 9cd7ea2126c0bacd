import {parseSocCode} from "../parse/occupations/soc-code.js";
import {defineField} from "./field.js";
import {scalar} from "./readers.js";

export const socCode = defineField({
  name: "soc_code",
  input: {
    holds: "The occupation's code in the US Standard Occupational Classification.",
    headers: "soc_code soc_2018 soc_2021_5 soc_5 onet_soc_code onet_code onet_2019 onet lca_case_soc_code soc",
    reader: scalar("varchar", ({text}) => parseSocCode(text), "a US SOC code, such as 15-2051")
  },
  column: {
    type: "VARCHAR",
    meaning: "The occupation's US SOC 2018 code, such as 15-2051; null where not known.",
    fromRow: "coalesce(soc_code_cells.value, occupation_cells.soc_code, title_cells.soc_code)",
    revealedBy: ({maps}) => (maps("occupation") ? ["occupation"] : ["occupation", "title"])
  }
});
