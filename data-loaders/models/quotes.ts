import {readFile} from "node:fs/promises";
import type {Database} from "../database/database.js";
import {shuffled} from "./random.js";

/** A posting that quotes pay. Missing values are the placeholders of core/columns.ts. */
export interface Quote {
  title: string;
  /** Of the title, in lower case and in order. C++ and C# keep their signs. */
  words: string[];
  company: string;
  role: string;
  industry: string;
  city: string;
  /** A state's postal code, a country abroad, or Remote. */
  place: string;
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

/** At most `limit` quotes, in a seeded random order: any first part of them is a fair sample. */
export async function readQuotes(db: Database, limit: number): Promise<Quote[]> {
  await db.run(`set variable max_quotes = ${limit}`);
  // One JSON text a row, with its skills joined, is read several times faster than columns and lists.
  const rows = await db.rows<{quote: string}>(await readFile(new URL("quotes.sql", import.meta.url), "utf8"));
  const shared = new Map<string, string>();
  // One copy of each text makes every later look-up a comparison of pointers.
  const share = (text: string): string => shared.get(text) ?? (shared.set(text, text), text);
  return shuffled(rows).map(({quote}) => {
    const row = JSON.parse(quote) as Omit<Quote, "words" | "skills"> & {skills: string};
    const words = row.title.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}+#]*/gu) ?? [];
    const skills = row.skills === "" ? [] : row.skills.split("\x1f");
    return Object.assign(row as Omit<typeof row, "skills">, {words: words.map(share), skills: skills.map(share)});
  });
}

export function logPayOf(quotes: Quote[]): Float64Array {
  return Float64Array.from(quotes, (quote) => Math.log(quote.pay));
}
