import type {Config} from "../../project/config.js";
import type {Snapshot} from "../snapshot/snapshot.js";
import {withheldColumns} from "./withheld.js";

/** The lists of names that a site may hold. Those of a withheld column are empty. */
export function publishedNames(snapshot: Snapshot, config: Config): Omit<Snapshot["names"], "likelyAliases"> {
  const withheld = withheldColumns(snapshot, config);
  const {employerSpellings, softSkills} = snapshot.names;
  return {
    employerSpellings: withheld.includes("company") ? [] : employerSpellings,
    softSkills: withheld.includes("required_skills") ? [] : softSkills
  };
}
