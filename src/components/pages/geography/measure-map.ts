import {chosenValues} from "../../../../core/filters.js";
import type {Row} from "../../../../core/rows.js";
import {figure} from "../../charts/figure.js";
import type {Markup} from "../../markup/markup.js";
import {minQuotes, type PageContext} from "../../context/page-context.js";
import {priceAdjustedWords} from "./price-adjusted-pay.js";
import {sourceOf} from "../../context/query-source.js";
import {stateMap} from "../../charts/maps/state-map.js";

type Options = Partial<Parameters<typeof stateMap>[2]>;

/** Rows of `like_for_like(state)`: unadjusted, and adjusted for each state's prices. */
export type LikeForLikeStates = Partial<Record<"premium" | "price_adjusted", Row[]>>;

const id = "state-map";
const remoteTitle = "Share of postings that allow remote work";

/** The map's choices for this data, as labels by column. `likeForLike` adds like-for-like pay, whose rows the page must supply. */
export function stateMeasures(page: PageContext, {likeForLike = false} = {}): Record<string, string> {
  const {emptyColumns, placesRemoteWork} = page.facts;
  const hasPay = !emptyColumns.includes("salary_avg");
  return {
    postings: "Postings",
    ...(likeForLike && {premium: "Like-for-like pay"}),
    ...(hasPay && {median: "Median pay", price_adjusted: "Price-adjusted pay"}),
    ...(!emptyColumns.includes("remote_type") && placesRemoteWork && {remote_share: "Remote share"}),
    location_quotient: "Location quotient"
  };
}

const likeForLikeMeasures: Record<keyof LikeForLikeStates, Options> = {
  premium: {title: "Like-for-like pay on the map"},
  price_adjusted: priceAdjustedWords
};

/** The map of states, shaded by one of `stateMeasures`. */
export async function measureMap(
  page: PageContext,
  rows: Row[],
  measure: string,
  role: string | undefined,
  likeForLike: LikeForLikeStates = {}
): Promise<Markup> {
  if ((measure === "premium" || measure === "price_adjusted") && likeForLike[measure]) {
    return stateMap(page, likeForLike[measure], {value: "premium", ...likeForLikeMeasures[measure], id});
  }
  if (measure === "remote_share" && !page.facts.placesRemoteWork) {
    const empty = "The source gives most remote jobs no state, so a state’s remote share cannot be told.";
    return figure(page, rows, {id, empty}, {kind: "stateMap", title: remoteTitle, pay: false}, () => null);
  }
  const empty =
    rows.length === 0 && sourceOf(rows)?.selection?.postings ? "None of these postings names a US state." : undefined;
  return stateMap(page, rows, {value: measure, ...plainMeasure(page, measure, role), id, empty});
}

function plainMeasure(page: PageContext, measure: string, role: string | undefined): Options {
  const mixOfJobs = "A plain median reflects the jobs that a state advertises as much as what it pays for them.";
  // With no filter every state's location quotient is 1, so show that of `role`, the commonest occupation, instead.
  const isNarrowed = page.facts.facets.some(
    ({key}) => !["state", "city", "country"].includes(key) && chosenValues(page.filters(), key).length > 0
  );
  const ofRole = role !== undefined && !isNarrowed;
  const subject = ofRole ? `${role} postings` : "The chosen postings";
  const byMeasure: Record<string, Options> = {
    postings: {format: "count", title: "Postings by state", finding: "{label} has the most postings: {value}."},
    median: {
      format: "money",
      title: "Median pay on the map",
      finding: "{label} has the highest median, {value}; {last} the lowest, {lastValue}.",
      note: mixOfJobs
    },
    price_adjusted: {
      format: "money",
      interval: ["adjusted_low", "adjusted_high"],
      title: "Median pay at national prices",
      finding: "The median is worth most in {label}: {value} at national prices.",
      note: mixOfJobs
    },
    remote_share: {
      format: "percent",
      minimum: minQuotes(page),
      title: remoteTitle,
      finding: "{label} has the highest remote share: {value}."
    },
    location_quotient: {
      format: "ratio",
      middle: 1,
      ...(ofRole && {value: "role_quotient", count: "role_postings"}),
      minimum: minQuotes(page),
      title: `Location quotient: ${subject}`,
      finding: `${subject} are most concentrated in {label}, at {value} the national share.`,
      note: "The quotient is these postings’ share of a state’s, over their share of the nation’s. Filter by occupation, industry or skill to see another group."
    }
  };
  return byMeasure[measure] ?? {};
}
