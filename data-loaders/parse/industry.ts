import {firstMatch} from "./categories.js";

const keyOf = (name: string): string => name.toLowerCase().replace(/&|\band\b|\W/g, "");

const naicsSectors = new Set(
  [
    "Agriculture, Forestry, Fishing and Hunting",
    "Mining, Quarrying, and Oil and Gas Extraction",
    "Utilities",
    "Construction",
    "Manufacturing",
    "Wholesale Trade",
    "Retail Trade",
    "Transportation and Warehousing",
    "Information",
    "Finance and Insurance",
    "Real Estate and Rental and Leasing",
    "Professional, Scientific, and Technical Services",
    "Management of Companies and Enterprises",
    "Administrative and Support and Waste Management and Remediation Services",
    "Educational Services",
    "Health Care and Social Assistance",
    "Arts, Entertainment, and Recreation",
    "Accommodation and Food Services",
    "Other Services (except Public Administration)",
    "Public Administration"
  ].map(keyOf)
);

const groups = [
  ["Technology", /\b(?:software|computers?|tech|technology|internet|saas|cybersecurity|IT)\b/i],
  ["Finance", /\b(?:banks?|banking|investments?|finance|financial|fintech|insurance|lending|capital markets)\b/i],
  ["Healthcare", /\b(?:health|healthcare|hospitals?|medical|clinics?)\b/i],
  ["Education", /\b(?:education|schools?|colleges?|university|universities)\b/i],
  ["Government", /\b(?:government|federal|municipal)\b/i],
  ["Manufacturing", /\bmanufacturing\b/i],
  ["Retail", /\b(?:retail|stores?)\b/i]
] as const;

/** Groups a free-text industry by whole words. A NAICS sector, and a name that fits no group, stay as they are. */
export function groupIndustry(name: string): string {
  return naicsSectors.has(keyOf(name)) ? name : (firstMatch(name, groups) ?? name);
}
