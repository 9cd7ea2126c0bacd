/** What kinds of claim the data can bear. */
export interface EvidenceFacts {
  /** Whether its dates can show a change over time. Those of a list of jobs still open cannot. */
  givesTrend: boolean;
}
