import type {PageContext} from "../context/page-context.js";

/** The options of a chart that are text. */
type Wording = Partial<
  Record<"id" | "title" | "finding" | "tie" | "noLeader" | "single" | "note" | "empty" | "xLabel" | "yLabel", string>
>;

/** For a like-for-like ranking of `noun`. Its anchor begins with `key`. */
function premiumBy(noun: string, key = noun): Wording {
  return {
    id: `${key}-pay-like-for-like`,
    title: `Like-for-like pay by ${noun}`,
    noLeader: `No ${noun} clearly pays more than the others for the same job.`
  };
}

const sizeNote = "Size is judged by a company's number of postings, not of staff.";
const highestMedian = "{label} has the highest median, {value}; {last} the lowest, {lastValue}.";

const wordings = ({facts}: PageContext): Record<string, Wording> => ({
  "premium by state": premiumBy("state"),
  "premium by industry": premiumBy("industry"),
  "premium by employer": premiumBy("employer"),
  "premium by city": {
    ...premiumBy("city"),
    ...(facts.mixedCountries && {
      finding: "{label} pays most for the same job: {value} against its country’s going rate.",
      tie: "For the same job, {labels} rank highest against their country’s going rate, at {values}. Their order may be chance."
    })
  },
  "premium by agency": {
    id: "agency-pay-like-for-like",
    title: "Like-for-like pay by agency or board",
    finding: "Postings through {label} pay most for the same job: {value} against the going rate."
  },
  "premium by size": {
    ...premiumBy("company size", "size"),
    finding: "For the same job, {label} companies pay most: {value} against the going rate.",
    tie: "For the same job, {labels} companies pay most: {values} against the going rate.",
    noLeader: "For the same job, no size of company clearly pays most.",
    note: sizeNote
  },
  "premium by remote type": {
    ...premiumBy("remote type", "remote"),
    finding: "For the same job, {label} work pays most: {value} against the going rate.",
    single: "{label} work pays {comparison} for the same job (95% interval {low} to {high}).",
    noLeader: "For the same job, no way of working clearly pays most."
  },
  "premium by employment type": {
    ...premiumBy("employment type", "employment"),
    finding: "For the same job, {label} postings pay most: {value} against the going rate.",
    noLeader: "For the same job, no type of employment clearly pays most.",
    note: "Hourly pay is compared with hourly pay."
  },
  "premium by skill": {
    id: "best-paid-skills",
    title: "Like-for-like pay of postings that ask for each skill",
    finding: "In the same job, postings that ask for {label} pay most: {value} against the going rate.",
    tie: "In the same job, postings that ask for {labels} pay most: {values} against the going rate, in no sure order.",
    noLeader: "In the same job, no skill clearly goes with higher pay than the others.",
    single: "Postings that ask for {label} pay {comparison} (95% interval {low} to {high})."
  },
  "pay by experience": {
    title: "Pay by experience",
    finding: "{label} postings pay a median of {value}; {last} ones, {lastValue}."
  },
  "pay by education": {
    title: "Pay by lowest education accepted",
    finding: "{label} level pays a median of {value}; {last} level, {lastValue}."
  },
  "pay by size": {
    title: "Pay by company size",
    finding: "{label} companies pay a median of {value}; {last} ones, {lastValue}.",
    note: sizeNote
  },
  "pay by industry": {
    title: "Pay by industry",
    finding: highestMedian,
    note: "Industries differ in the jobs that they advertise, and this does not allow for that."
  },
  "pay by category": {title: "Pay in those categories", finding: highestMedian},
  "postings by employer": {
    id: "employers-by-postings",
    title: "Postings of the leading employers",
    finding: "{label} advertises most, with {value} postings.",
    tie: "{labels} advertise most, with {values} postings.",
    note: facts.hasAgencies ? "Agencies, boards and marketplaces are ranked apart, below." : ""
  },
  "postings by agency": {
    id: "agencies-by-postings",
    title: "Postings of the leading agencies, boards and marketplaces",
    finding: "{label} carries most, with {value} postings.",
    tie: "{labels} carry most, with {values} postings.",
    empty: "None of these postings is from an agency or a board."
  },
  "demand by skill": {
    title: "Share of postings that ask for each skill",
    finding: "{label} is asked for most, in {value} of postings.",
    tie: "{labels} are asked for most, in {values} of postings."
  },
  "positions by employer": {
    title: "Positions to fill, by employer",
    finding: "{label} has the most positions to fill: {value}.",
    tie: "{labels} have the most positions to fill: {values}."
  },
  "postings by category": {
    title: "The ten categories with the most postings",
    finding: "{label} has the most postings: {value}.",
    tie: "{labels} have the most postings: {values}."
  },
  "postings by audience": {
    title: "Postings by who may apply",
    finding: "{label} postings are the commonest, at {value}; {last} ones number {lastValue}."
  },
  "postings by size": {
    title: "Postings by company size",
    finding: "{label} companies account for {value} postings; {last} ones, {lastValue}.",
    note: sizeNote
  },
  "technology score": {
    title: "Industry technology score",
    finding: "{label} scores highest: {value} of its postings are AI roles.",
    tie: "{labels} have the most AI roles for their size: {values} of their postings.",
    noLeader: "No industry clearly has the highest share of AI roles.",
    note: "The score is the share of an industry's postings whose title names AI, machine learning or data science."
  },
  "adjusted median by state": {
    id: "price-adjusted-pay",
    title: "Median pay at national prices, by state",
    finding: "Plain medians at national prices also reflect the jobs that each state advertises."
  },
  "postings by occupation": {
    title: "The ten most advertised occupations",
    finding: "{label} is advertised most, in {value} postings."
  },
  "pay by AI role": {
    title: "Pay in AI and other roles",
    finding: "{label}: a median of {value}, against {lastValue}.",
    note: "A role counts as AI when its title says so."
  },
  "pay by years": {
    xLabel: "Years of experience asked for",
    title: "Median pay by years of experience",
    note: "The band holds the middle half. Only postings that state years are counted."
  },
  "pay by employment type": {
    title: "Pay by employment type",
    note: "Hourly pay is scaled to a full-time year, for part-time work too."
  },
  "pay by remote type": {
    title: "Pay by remote type",
    finding: "{label} work pays a median of {value}; {last} work, {lastValue}."
  },
  "pay by terms": {
    title: "Median pay by employment and remote type",
    finding: "{label} pays most, at {value}; {last} least, at {lastValue}."
  },
  correlations: {
    title: "Correlation with pay",
    finding: "{label} has the highest correlation with pay, at {value}.",
    note: "Pearson's r: 0 is no straight-line link, 1 a perfect one. A posting that names no degree has the lowest degree level. A correlation is not a cause."
  },
  "demand against pay": {
    xLabel: "Share of postings",
    yLabel: "Pay against the going rate",
    title: "Demand against pay for the most wanted skills",
    finding:
      "Of the most wanted skills, {label} goes with the best pay for the same job, {value}; {last} with the worst, {lastValue}.",
    tie: "Of the most wanted skills, {labels} go with the best pay for the same job: {values}.",
    noLeader: "Of the most wanted skills, none clearly goes with the best pay for the same job."
  },
  "skill pairs": {
    title: "Lift of pairs among the 25 most wanted skills",
    finding: "{label} appear together {value} as often as chance would have it.",
    tie: "The closest pairs are {labels}: together {values} as often as chance would have it.",
    noLeader: "No pair of skills clearly goes together more than the others.",
    note: "Lift is the share of postings with both skills, over the product of their separate shares."
  },
  "skill cloud": {title: "Skills sized by postings", finding: "{label} is in {value} postings."},
  "pay by month": {
    title: "Median pay by month",
    finding: "The plain median moves with the mix of jobs, places and boards, so it is no index of raises."
  },
  "postings by age": {
    title: "Postings by age",
    note: "Age counts back from the newest posting in the data, not from today."
  },
  "average by employer": {
    id: "recent-average-pay",
    finding: "{label} has the highest average, {value}, whatever the jobs."
  }
});

/** The anchor, title and sentences of a built-in figure, to spread into a chart's options. Options after it override them. */
export function wording(page: PageContext, figure: string): Wording {
  const all = wordings(page);
  if (Object.hasOwn(all, figure)) return all[figure]!;
  throw new Error(`There is no wording for "${figure}". There is for: ${Object.keys(all).join(", ")}.`);
}
