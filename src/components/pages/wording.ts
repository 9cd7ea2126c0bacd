/** The options of a chart that are text. */
type Wording = Partial<Record<"id" | "title" | "finding" | "tie" | "noLeader" | "single" | "note", string>>;

/** For a like-for-like ranking of `noun`. */
function premiumBy(noun: string): Wording {
  return {
    id: `${noun}-pay-like-for-like`,
    title: `Like-for-like pay by ${noun}`,
    noLeader: `No ${noun} clearly pays more than the others for the same job.`
  };
}

const wordings: Record<string, Wording> = {
  "premium by state": premiumBy("state"),
  "premium by industry": premiumBy("industry"),
  "premium by employer": premiumBy("employer"),
  "premium by city": premiumBy("city"),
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
  "pay by size": {
    title: "Pay by company size",
    finding: "{label} companies pay a median of {value}; {last} ones, {lastValue}.",
    note: "Size is judged by a company's number of postings, not of staff."
  },
  "demand by skill": {
    title: "Share of postings that ask for each skill",
    finding: "{label} is asked for most, in {value} of postings.",
    tie: "{labels} are asked for most, in {values} of postings."
  }
};

/** The anchor, title and sentences that built-in figures share, to spread into a chart's options. Later options override them. */
export function wording(figure: string): Wording {
  if (Object.hasOwn(wordings, figure)) return wordings[figure]!;
  throw new Error(`There is no wording for "${figure}". There is for: ${Object.keys(wordings).join(", ")}.`);
}
