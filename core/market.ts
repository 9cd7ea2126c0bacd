import type {ProfileKind} from "./facts/navigation.js";
import type {SiteFacts} from "./site-facts.js";
import {literal} from "./sql-text.js";
import type {PeriodChange} from "./statistics/change.js";

/** What is ranked together. Agencies and boards have profiles as employers do, but a list of their own. */
export const lists = {
  occupation: {kind: "occupation", tab: "Occupations", one: "occupation", many: "occupations"},
  skill: {kind: "skill", tab: "Skills", one: "skill", many: "skills"},
  metro: {kind: "metro", tab: "Metro areas", one: "metro area", many: "metro areas"},
  state: {kind: "state", tab: "States", one: "state", many: "states"},
  province: {kind: "province", tab: "Provinces", one: "province", many: "provinces"},
  city: {kind: "city", tab: "Cities", one: "city", many: "cities"},
  employer: {kind: "company", tab: "Employers", one: "employer", many: "employers"},
  agency: {kind: "company", tab: "Agencies", one: "agency or board", many: "agencies and boards"}
} as const satisfies Record<string, {kind: ProfileKind; tab: string; one: string; many: string}>;

export type ListName = keyof typeof lists;

/** The most names in a list, and the most profiles of a kind. */
export const maxListed = 500;

/** The lists that have something to rank. A file of one city has no list of cities. */
export function listsOf({profiles, ranksAgencies, comparesStates}: SiteFacts): ListName[] {
  const ranked = (Object.keys(lists) as ListName[])
    .filter((list) => list !== "state" || comparesStates)
    .filter((list) => (list === "agency" ? ranksAgencies : profiles[lists[list].kind].length > 1));
  return ranked.length === 0 && profiles.occupation.length > 0 ? ["occupation"] : ranked;
}

type Members = {table: string; name: string; among: string};

/**
 * SQL for the postings of a kind: where they are, what names each, and which have a name. Provinces are the main
 * country's only, as other countries have namesakes.
 */
export function membersOf({mainCountry}: Pick<SiteFacts, "mainCountry">, kind: ProfileKind): Members {
  const table = kind === "skill" ? "job_skills" : "job_postings";
  if (kind === "city") return {table, name: "city_label(city_name, state, country)", among: "is_city(city_name)"};
  const atHome = kind === "province" ? ` and country = ${literal(mainCountry)}` : "";
  return {table, name: kind, among: `is_known(${kind})${atHome}`};
}

/** Which postings of a kind are compared like for like. States and provinces lie in one country, so need no market. */
export function comparedAmong(kind: ProfileKind, among: string): string {
  if (kind === "state" || kind === "province") return among;
  return `in_market(country) and ${kind === "skill" ? "not is_soft_skill(skill)" : among}`;
}

export function listMembers(facts: SiteFacts, list: ListName): Members {
  const members = membersOf(facts, lists[list].kind);
  if (lists[list].kind !== "company") return members;
  return {...members, among: `${members.among} and is_staffing is ${list === "agency" ? "true" : "not true"}`};
}

/** A row of the market table. Shares are of the postings that pass the filters. */
export type MarketRow = Partial<PeriodChange> & {
  list: ListName;
  name: string;
  rank: number;
  postings: number;
  share: number;
  /** Typical pay. Null, as the next three are, where there is too little to go on. */
  median: number | null;
  premium: number | null;
  low: number | null;
  high: number | null;
  /** This, `shares` and the columns of `PeriodChange` are there only with two periods to compare. */
  rank_change?: number | null;
  /** Its postings per 100,000 at each step. They are text, as a list so long overflows the stack of DuckDB 0.9.1. */
  shares?: string;
};

export function shareChange({earlier, later}: MarketRow): number | null {
  return typeof earlier === "number" && typeof later === "number" ? later - earlier : null;
}
