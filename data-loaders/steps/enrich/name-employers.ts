import type {Config} from "../../../project/config.js";
import type {Database} from "../../database/database.js";
import {deriveTable} from "../../database/write-table.js";
import {aliasFinder, employerKey, isAnonymous} from "../../parse/employers.js";
import {isAgencyIndustry} from "../../parse/staffing.js";

/** Writes `employer_names` and `agencies`. It follows deduplication, so no count of postings depends on a merge. */
export async function nameEmployers(db: Database, aliases: Config["employerAliases"]): Promise<void> {
  const aliasOf = aliasFinder(aliases);
  await deriveTable<{written: string}>(
    db,
    "name_keys",
    {written: "varchar", key: "varchar", alias: "varchar", is_anonymous: "boolean"},
    "select name as written from spellings where field = 'company'",
    ({written}) => ({written, key: employerKey(written), alias: aliasOf(written), is_anonymous: isAnonymous(written)})
  );
  await deriveTable<{industry: string}>(
    db,
    "industry_kinds",
    {industry: "varchar", is_agency: "boolean"},
    "select distinct industry from staged where industry is not null",
    ({industry}) => ({industry, is_agency: isAgencyIndustry(industry)})
  );
  await db.runFile(new URL("employers.sql", import.meta.url));
}
