/** A degree or some years of experience, and where a description names it. */
export interface Ask {
  start: number;
  end: number;
  /** A place in `educationLevels`. */
  level?: number;
  years?: {low: number; high: number | null};
}
