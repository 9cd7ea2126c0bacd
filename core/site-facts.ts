import type {Column} from "./columns.js";
import type {Facet} from "./filters.js";

export type ProfileKind = "occupation" | "skill" | "state";

/** What every page knows of the site without asking the engine. */
export interface SiteFacts {
  title: string;
  synthetic: boolean;
  postings: number;
  quoted: number;
  /** The postings that browsers get: fewer than `postings` where a sample is published. */
  browserPostings: number;
  firstDate: string | null;
  lastDate: string | null;
  /** The numbers of the data rules that were in force. */
  thresholds: Record<"minGroupQuotes" | "minSalary", number>;
  columns: Column[];
  facets: Facet[];
  /** Columns that hold no known value, because the source lacks them or they are withheld. */
  emptyColumns: string[];
  /** Columns with two known values or more. */
  variedColumns: string[];
  withheldColumns: string[];
  /** The path of each profile page from the site's root, by the name that it profiles. */
  profiles: Record<ProfileKind, [name: string, path: string][]>;
}
