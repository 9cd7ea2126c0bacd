import {readFile} from "node:fs/promises";
import {placeholders} from "../../core/columns.js";
import {titleWords} from "../../core/estimator-details.js";
import type {Database} from "../database/database.js";
import {shuffled} from "./random.js";

/** A posting that quotes pay. Missing values are the placeholders of core/columns.ts. */
export interface Quote {
  title: string;
  /** Of the title, as `titleWords` gives them. */
  words: string[];
  company: string;
  role: string;
  industry: string;
  city: string;
  /** In the main country, a state's code or a province (else a metro or a city: see quotes.sql); a country; or Remote. */
  place: string;
  /** Known only where `place` is a state or a province. */
  metro: string;
  /** Whether places in the main country are states or provinces. It is the same for every quote. */
  byRegion: boolean;
  /** Whether it is known to be outside the main country. */
  abroad: boolean;
  country: string;
  experience: string;
  years: string;
  education: string;
  degree: string;
  employment: string;
  remote: string;
  skills: string[];
  pay: number;
}

/** What a feature may be made from: everything but pay. */
export type Posting = Omit<Quote, "pay">;

/** At most `limit` quotes, shuffled with a fixed seed, so that any prefix is a random sample. */
export async function readQuotes(db: Database, limit: number): Promise<Quote[]> {
  await db.run(`set variable max_quotes = ${limit}`);
  // One JSON text a row, with its skills joined, is read several times faster than columns and lists.
  const rows = await db.rows<{quote: string}>(await readFile(new URL("quotes.sql", import.meta.url), "utf8"));
  const interned = new Map<string, string>();
  // Intern the strings, so that later look-ups compare pointers.
  const intern = (text: string): string => interned.get(text) ?? (interned.set(text, text), text);
  const wordsByTitle = new Map<string, string[]>();
  return shuffled(rows).map(({quote}) => {
    const row = JSON.parse(quote) as Omit<Quote, "words" | "skills"> & {skills: string};
    if (!wordsByTitle.has(row.title)) wordsByTitle.set(row.title, titleWords(row.title).map(intern));
    const skills = row.skills === "" ? [] : row.skills.split("\x1f");
    return Object.assign(row as Omit<typeof row, "skills">, {
      words: wordsByTitle.get(row.title)!,
      skills: skills.map(intern)
    });
  });
}

/** Each occupation's commonest SOC code, including the occupations that quote no pay. */
export async function readRoleCodes(db: Database): Promise<Map<string, string>> {
  const rows = await db.rows<{role: string; code: string}>(`
    select occupation as role, soc_code as code from model_postings where occupation is not null and soc_code is not null
    group by occupation, soc_code
    qualify row_number() over (partition by occupation order by count(*) desc, soc_code) = 1
    order by count(*) desc, role`);
  return new Map(rows.map(({role, code}) => [role, code]));
}

const minEmployers = 10;

/** Each quote's employer, or its row index if it names none. Null if too few employers are named to generalise. */
export function employerKeys(quotes: Quote[]): (string | number)[] | null {
  const keys = quotes.map(({company}, row) => (placeholders.includes(company) ? row : company));
  return new Set(keys.filter((key) => typeof key === "string")).size < minEmployers ? null : keys;
}

export function logPayOf(quotes: Quote[]): Float64Array {
  return Float64Array.from(quotes, (quote) => Math.log(quote.pay));
}
