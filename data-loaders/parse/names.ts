import {cleanText} from "./text.js";

const words = (text: string): string[] => text.split(/\s+/);

/** Acronyms that have a vowel. Short words without one are taken for acronyms unless they are abbreviations. */
const acronyms =
  words(`AI API APRN ASP AWS BI CAD CEO CFO CIO CISO CNA COO CPA CTO DBA DEI DOD DOE DOT EEO EHS EMS EMT ER
  ERP ESL ETL FBI FDNY GIS HRA HRIS HVAC IBM ICU II III IP IRS IT IV IX LAN MBA MRI NASA NET NY NYC NYCHA NYPD NYU OSHA PA
  QA SAP SAS SEO SOC SRE UI UK UPS US USA USAA UX VA VI VII VIII WAN EY KPMG CUNY AT&T`);
const abbreviations = words("BD BLDG CTR DR FT JR LTD MGMT MGR MGT MR MRS MT PGM SPVR SR SRVS ST SVC SVCS");
const mixed = words("DevOps iOS JavaScript MLOps NoSQL PhD PwC SaaS");
const spellings = new Map([...acronyms, ...mixed].map((word) => [word.toUpperCase(), word]));
const minorWords = new Set(words("a an and at by for in of on or the to with"));

/** Gives a name in capitals title case, keeping acronyms. Any other name stays as it was written. */
export function titleCase(name: string): string {
  if (name !== name.toUpperCase()) return name;
  return name.replace(/[\p{L}\p{N}]+(?:['’&]\p{L}+)?/gu, (word, at: number) => {
    if (word === "NET" && name[at - 1] !== ".") return "Net";
    if (spellings.has(word)) return spellings.get(word)!;
    if (/\d|^.{1,2}&.{1,2}$/.test(word) || (/^[^AEIOUY\P{ASCII}]{1,4}$/u.test(word) && !abbreviations.includes(word))) {
      return word;
    }
    const lower = word.toLowerCase();
    const isInside = name[at - 1] === " " && name[at + word.length] === " ";
    if (isInside && minorWords.has(lower)) return lower;
    return lower.replace(/^\p{L}|(?<=^[od]['’]|&)\p{L}(?=\p{L})/gu, (letter) => letter.toUpperCase());
  });
}

/** A rating follows the name on a line of its own, or with a star, or else as a last word that Web 2.0 is not. */
const rating = /\s*[\r\n]\s*[1-5][.,]\d\s*★?\s*$|\s*[1-5][.,]\d\s*(?:★|out of 5 stars)\s*$/;
const looseRating = /(?<=\D{2})(?<!\b(?:web|industry|v|version) ?) ?[1-5]\.\d$/i;

/** A company's name without the rating that job boards glue on. One short word in capitals, as IBM, stays so. */
export function cleanCompany(raw: string, hasRatings: boolean): string | null {
  const text = cleanText(raw.slice(0, -30) + raw.slice(-30).replace(rating, ""));
  const name = text && hasRatings ? text.replace(looseRating, "") : text;
  return name && (/^\S{1,5}$/.test(name) ? name : titleCase(name));
}
