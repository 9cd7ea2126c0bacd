/** A degree or a number of years of experience, with its position in a description. */
export interface Ask {
  start: number;
  end: number;
  /** An index into `educationLevels`. */
  level?: number;
  years?: {low: number; high: number | null};
}
