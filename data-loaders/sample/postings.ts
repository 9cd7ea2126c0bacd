import {range} from "d3-array";
import {seededRandom, type Random} from "./random.js";
import {workplaceSampler, type Workplace} from "./cities.js";
import {companySampler, type Company} from "./companies.js";
import {descriptionSampler} from "./descriptions.js";
import {drawPay, type Pay} from "./pay.js";
import {reference, type Family, type Role} from "./reference.js";
import type {SampleShape} from "./shape.js";
import {skillSampler, type Skill} from "./skills.js";
import {msPerDay} from "../parse/date.js";

export interface Posting {
  id: string;
  /** Days since 1970. */
  posted: number;
  updated: number;
  duration: number;
  title: string;
  role: Role;
  family: Family;
  socGroup: string;
  company: Company;
  workplace: Workplace;
  /** Which of the place's columns are filled. */
  placeGiven: "name" | "base64" | "coordinates" | "state";
  /** Levels accepted, lowest first; none where the posting lists none. */
  education: number[];
  minYears: number | null;
  maxYears: number | null;
  employment: "fullTime" | "partTime" | "either";
  remote: "unstated" | "remote" | "onSite" | "hybrid";
  skills: Skill[];
  pay: Pay | null;
  body: string;
}

/** A row with an ID and nothing else of use. */
type EmptyRow = Pick<Posting, "id" | "updated">;

/** A year from 16 October 2023, so the first and last months are partial. */
const firstDay = Date.UTC(2023, 9, 16) / msPerDay;
const days = 366;

const emptyEvery = Math.round(72_498 / 44);
const duplicateShare = 0.03;

/** The rows of a file, one at a time. A duplicate is a recent posting seen again, under its own ID or a new one. */
export function* sampleRows(shape: SampleShape): Generator<Posting | EmptyRow> {
  const random = seededRandom(shape.seed);
  const drawPosting = postingSampler(random, shape);
  const recent: Posting[] = [];
  for (let row = 1; row <= shape.rows; row++) {
    if (row % emptyEvery === emptyEvery >> 2) {
      yield {id: random.hex(40), updated: firstDay + days};
    } else if (recent.length > 0 && random.happens(duplicateShare)) {
      const seen = random.oneOf(recent);
      yield {...seen, id: random.happens(0.3) ? seen.id : random.hex(40), updated: seen.updated + random.between(1, 9)};
    } else {
      const posting = drawPosting();
      recent[recent.length < 200 ? recent.length : row % 200] = posting;
      yield posting;
    }
  }
}

function postingSampler(random: Random, shape: SampleShape): () => Posting {
  const {roles, families, socGroups} = reference("roles");
  const drawCompany = companySampler(random, shape);
  const drawWorkplace = workplaceSampler(random, shape);
  const drawSkills = skillSampler(random, shape);
  const drawBody = descriptionSampler(random, shape);
  const drawDay = random.weighted(range(days), (day) => dayWeight(firstDay + day));
  const drawYears = random.weighted(range(16), (years) => [4, 8, 14, 15, 8, 17, 5, 6, 8, 1, 7, 0, 3, 0, 0, 2][years]!);
  const shares = <T extends string>(weights: Record<T, number>): (() => T) =>
    random.weighted(Object.keys(weights) as T[], (key) => weights[key]);
  const drawPlaceGiven = shares({name: 94, base64: 2.5, coordinates: 2, state: 1.5});
  const drawEmployment = shares({fullTime: 95, partTime: 3.2, either: 1.8});
  const roleDraws = new Map(
    reference("companies").sectors.map(({code}) => {
      const fit = (role: Role): number => families[role.family]!.sectors.filter((each) => each === code).length;
      return [code, random.weighted(roles, (role) => role.weight * (0.25 + fit(role)))];
    })
  );

  return () => {
    const company = drawCompany();
    const role = roleDraws.get(company.sector.code)!();
    const family = families[role.family]!;
    const day = drawDay();
    const years = role.education === 0 ? drawYears() >> 1 : drawYears();
    const minYears = random.happens(0.32) ? null : years;
    const duration = random.between(5, 60);
    const job = {
      id: random.hex(40),
      posted: firstDay + day,
      updated: firstDay + day + random.between(0, duration),
      duration,
      title: seniority(random, years) + (random.happens(0.5) ? role.name : random.oneOf(role.titles)),
      role,
      family,
      socGroup: socGroups[role.soc.slice(0, 2)]!,
      company,
      workplace: drawWorkplace(),
      placeGiven: drawPlaceGiven(),
      education: drawEducation(random, role),
      minYears,
      maxYears: minYears !== null && random.happens(0.17) ? years + random.between(0, 2) : null,
      employment: drawEmployment(),
      remote: drawRemote(random, family),
      skills: drawSkills(role, day / days)
    };
    return Object.assign(job, {pay: drawPay(random, job, years), body: drawBody(job)});
  };
}

/** Few postings at weekends, and a dip around the new year. */
function dayWeight(day: number): number {
  const date = new Date(day * msPerDay);
  const season = [1.1, 1.1, 1.15, 1.05, 1.05, 1, 0.9, 0.95, 1.05, 1.05, 0.9, 0.7][date.getUTCMonth()]!;
  return season * (date.getUTCDay() % 6 === 0 ? 0.35 : 1);
}

function seniority(random: Random, years: number): string {
  if (years >= 10) return random.oneOf(["Principal ", "Principal ", "Principal ", "Senior "]);
  if (years >= 6) return random.oneOf(["Senior ", "Senior ", "Sr. ", "Lead ", ""]);
  return years <= 2 ? random.oneOf(["Junior ", "Associate ", "", ""]) : "";
}

function drawEducation(random: Random, {education}: Role): number[] {
  if (random.happens(0.25)) return [];
  const shift = education === 4 ? 0 : random.happens(education === 3 ? 0.4 : 0.1) ? -1 : +random.happens(0.1);
  const lowest = Math.max(0, education + shift);
  return lowest < 4 && random.happens(0.22) ? [lowest, lowest + 1] : [lowest];
}

function drawRemote(random: Random, family: Family): Posting["remote"] {
  const draw = random.next();
  if (draw < 0.17 * family.remote) return "remote";
  if (draw < 0.2 * family.remote) return "hybrid";
  return draw > 0.98 ? "onSite" : "unstated";
}
