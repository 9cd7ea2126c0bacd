/** The size and variety of a synthetic file. The same shape always gives the same bytes. */
export interface SampleShape {
  /** Rows in the file, duplicates and all-but-empty ones among them. */
  rows: number;
  /** Any whole number. */
  seed: number;
  /** How many companies and cities to draw from. Nearly all appear, given about four rows for each. */
  companies: number;
  cities: number;
  /** Made-up skills that form a long tail behind the few hundred real ones; at most 11,600. */
  rareSkills: number;
  /** Rare skills are added to each posting until its list has this many, on average. */
  skillsPerPosting: number;
  /** `BODY`: a few sentences, several kilobytes as in a real export, or empty. */
  description: "short" | "long" | "none";
}

/** The sample that a build uses where there is no input. */
export const defaultShape: SampleShape = {
  rows: 10_000,
  seed: 1,
  companies: 1500,
  cities: 500,
  rareSkills: 0,
  skillsPerPosting: 0,
  description: "short"
};

/** Like the usual Lightcast export: about 717 MB and 12,000 skills. */
export const benchmarkShape: SampleShape = {
  rows: 72_498,
  seed: 1,
  companies: 17_000,
  cities: 3800,
  rareSkills: 11_600,
  skillsPerPosting: 25,
  description: "long"
};
