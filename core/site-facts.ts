import type {Column} from "./columns.js";
import type {EvidenceFacts} from "./facts/evidence.js";
import type {NavigationFacts} from "./facts/navigation.js";
import type {OpeningFacts} from "./facts/openings.js";
import type {PlaceFacts} from "./facts/places.js";
import type {Facet} from "./filters.js";
import type {LinkFiles} from "./posting-links.js";

/** What every page knows of the site without asking the engine. */
export interface SiteFacts extends EvidenceFacts, OpeningFacts, PlaceFacts, NavigationFacts {
  title: string;
  synthetic: boolean;
  postings: number;
  quoted: number;
  /** The postings that browsers get: fewer than `postings` where a sample is published. */
  browserPostings: number;
  firstDate: string | null;
  lastDate: string | null;
  /** The ISO code of all pay. */
  currency: string;
  /** The numbers of the data rules that were in force. */
  thresholds: Record<
    "minGroupQuotes" | "minGroupEmployers" | "minSalary" | "maxSalary" | "lowOutlier" | "highOutlier",
    number
  >;
  /** How many of each pay period make a year. */
  periodsPerYear: Record<string, number>;
  /** Whether the site has the page "Your pay", and not a page of the project's own at that address. */
  hasPayPage: boolean;
  columns: Column[];
  facets: Facet[];
  /** Columns that hold no known value, because the source lacks them or they are withheld. */
  emptyColumns: string[];
  /** Columns with two known values or more. */
  variedColumns: string[];
  withheldColumns: string[];
  /** Whether `company_size` is by staff. Otherwise it is only by number of postings. */
  sizeIsStaff: boolean;
  /** The skills that are soft, such as Communication, and so are never advised. In SQL: `is_soft_skill(skill)`. */
  softSkills: string[];
  /** Absent where the site publishes no links to postings. */
  links?: LinkFiles;
}
