import {vocabulary} from "./vocabulary.js";

const words = vocabulary("staffing");
const legalEnding = /(?: (?:inc|llc|llp|ltd|limited|plc|pvt|pty|corp|corporation|co|gmbh|usa?|uk|india))+$/;

function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .replace(/^the /, "")
    .replace(legalEnding, "");
}

const starts = new Set(words.list("names that start").map(plainName));
const wholeNames = new Set(
  [...words.list("whole names"), ...vocabulary("boards").list("boards")].map((name) => nameKey(plainName(name)))
);
const agencyWords = words.pattern("words");
const agencyIndustry = words.pattern("industries");
const publicBody = words.pattern("not agencies");

function nameKey(plain: string): string {
  return plain.replace(/ com$/, "").replaceAll(" ", "");
}

/** Whether a name is that of an agency, a board or a marketplace. The Office of Personnel Management is none. */
export function namesStaffing(company: string): boolean {
  const name = plainName(company);
  const parts = name.split(" ");
  return (
    wholeNames.has(nameKey(name)) ||
    parts.some((_, index) => starts.has(parts.slice(0, index + 1).join(" "))) ||
    (agencyWords.test(name) && !publicBody.test(name))
  );
}

/** Whether an industry, as the source writes it, is that of agencies: "Staffing and Recruiting". */
export function isAgencyIndustry(industry: string): boolean {
  return agencyIndustry.test(industry);
}

/** Parses a staffing column, which holds a boolean or the kind of advertiser. */
export function parseStaffingFlag(text: string): boolean | null {
  if (/^(?:true|t|yes|y|1(?:\.0)?|(?:staffing|recruitment)(?: agency)?|agency|recruiter)$/i.test(text)) return true;
  return /^(?:false|f|no|n|0(?:\.0)?|(?:direct )?employer|direct|company)$/i.test(text) ? false : null;
}
