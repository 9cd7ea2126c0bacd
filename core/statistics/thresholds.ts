/**
 * Every fixed number that decides what the site may claim, with its reason. Those that a project can set, such as
 * `minGroupQuotes`, are in its configuration.
 */

/** Standard errors either side of an estimate in a 95% interval. */
export const z95 = 1.96;

/** Standard errors by which one group must lead another. Two equal groups are then told apart once in forty times. */
export const leadZ = 2.25;

/**
 * Standard errors from zero for a change over time, or for anything else that is tested name by name: p < 0.001. A list
 * has up to 500 names, and the bar is fixed so that a name's verdict does not depend on the list in which it stands.
 */
export const screeningZ = 3.29;

/** An employer's postings resemble one another, so a standard error that counts postings is too small by this factor. */
export const clusteringFactor = 1.3;

/** The standard deviation of log pay between postings, for rows that do not give their quartiles. */
export const postingDeviation = 0.4;

/** The standard deviation of employers' log pay for one job, where the data has too few employers to tell. */
export const employerDeviation = 0.25;

/** A group's variance borrows so many degrees of freedom, so that a few employers who happen to agree do not look certain. */
export const priorDegreesOfFreedom = 8;

/** Groups are taken to differ by at least this much in log pay, so that shrinkage cannot flatten a whole ranking. */
export const minGroupDeviation = 0.04;

/** The fewest employers that make a going rate. With the one being compared left out, two remain. */
export const minRateEmployers = 3;

/** A quote counts as at most double or half its going rate, as more is usually a wrong occupation or unit. In log pay. */
export const maxGap = 0.7;

/** A board's pay level is shrunk towards the overall one by so many votes, or a tiny board would cancel its own quotes. */
export const boardPriorVotes = 5;

/** A posting with no country is taken to be in the main one where that holds this share of the others, or where such postings outnumber it. */
export const mainCountryShare = 0.75;

/**
 * An advertiser floods a group where it gives more than `minFloodQuotes` quotes, and either most of the group's, or over
 * `floodShare` of them and `floodMultiple` times as many as the other advertisers do on average.
 */
export const [minFloodQuotes, floodShare, floodMultiple] = [3, 0.1, 3];

/** A burst of postings from one employer is one event, so in a period it weighs at most this many. */
export const maxEmployerWeight = 5;

/** Pay is "about the going rate" only where the whole interval lies this near to it. A wider one shows nothing. */
export const equivalenceMargin = 0.06;

/** A gap in pay smaller than this is not worth a sentence, however certain it is. */
export const minReportedGap = 0.02;

/** A count or a share that a sentence names must rest on this many postings. */
export const minNamedPostings = 5;

/** The fewest points from which a series' own noise can be estimated. */
export const minSeriesPoints = 6;

/** The fewest days of postings for a trend: less is mostly the rhythm of weeks and holidays. */
export const minTrendDays = 75;

/** Below this R², a model is taken to have no predictive value. */
export const minUsefulR2 = 0.05;

/** By convention, a classifier with a lower AUC discriminates poorly. */
export const minUsefulAuc = 0.7;

/** Below this silhouette, a skill is hardly nearer to its own family than to the next. */
export const minSilhouette = 0.1;

/** The z-score that the largest of `tests` chance results passes about once in twenty times: close to Bonferroni's bound. */
export function multipleComparisonThreshold(tests: number): number {
  return Math.sqrt(2 * Math.log(tests) + 3.8);
}
