import {findOccupation} from "../parse/occupations/occupation-finder.js";
import type {Posting} from "./postings.js";
import type {SkillKind} from "./reference.js";
import {msPerDay} from "../parse/date.js";

export type CsvValue = string | number | null | undefined;

/** Adjacent columns, and their cells for a posting. If `cacheKey` is given, the cells are memoised by it. */
export interface ColumnGroup {
  names: string[];
  cells(posting: Posting): CsvValue[];
  cacheKey?(posting: Posting): unknown;
}

/** Lightcast pretty-prints its JSON, so these cells hold line breaks. */
const json = (value: unknown): string => JSON.stringify(value, null, 2);

const dates = new Map<number, string>();

/** Formats days since 1970 as 6/2/2024. */
export function monthFirst(day: number): string {
  if (!dates.has(day)) {
    const date = new Date(day * msPerDay);
    dates.set(day, `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`);
  }
  return dates.get(day)!;
}

/** A code column and its `_NAME` column for each stem. */
const coded = (...stems: string[]): string[] => stems.flatMap((stem) => [stem, `${stem}_NAME`]);

/** A deterministic stand-in for one of Lightcast's codes, hashed from the name. */
function codeFor(name: string, digits: number): number {
  const digest = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1_000_000_007, 7);
  return 10 ** (digits - 1) + (digest % (9 * 10 ** (digits - 1)));
}

const educationNames = [
  "High school or GED",
  "Associate degree",
  "Bachelor's degree",
  "Master's degree",
  "Ph.D. or professional degree"
];
const employmentCells = {
  fullTime: [1, "Full-time (> 32 hours)"],
  // Garbled in the real export too.
  partTime: [2, "Part-time (â‰¤ 32 hours)"],
  either: [3, "Part-time / full-time"]
};
const remoteCells = {
  unstated: [0, "[None]"],
  remote: [1, "Remote"],
  onSite: [2, "Not Remote"],
  hybrid: [3, "Hybrid Remote"]
};

function educationCells({education}: Posting): CsvValue[] {
  const levels = education.length > 0 ? education : [99];
  const names = levels.map((level) => educationNames[level] ?? "No Education Listed");
  return [json(levels), json(names), levels[0], names[0], levels[1], names[1]];
}

function placeCells({workplace: {city, state, label}, placeGiven}: Posting): CsvValue[] {
  const known = placeGiven !== "state";
  const name = known ? label : `[Unknown City], ${state.code}`;
  const county = [`${state.fips}${codeFor(name, 3)}`, known ? `${city.name} County, ${state.code}` : null];
  const metro = known ? [codeFor(name, 5), label] : [null, null];
  const areas = [...county, ...metro, Number(state.fips), state.name, ...county, ...county, ...metro, ...metro];
  return [
    json(known ? {lat: city.latitude, lon: city.longitude} : {lat: 0, lon: 0}),
    placeGiven === "coordinates" ? null : Buffer.from(name).toString("base64"),
    placeGiven === "name" || !known ? name : null,
    ...(placeGiven === "coordinates" ? areas.map(() => null) : areas)
  ];
}

function naicsCells({company: {sector}}: Posting): CsvValue[] {
  const finer = [3, 4, 5, 6].flatMap((digits) => [sector.industry.slice(0, digits), sector.industry.slice(7)]);
  return [sector.code, sector.name, ...finer];
}

const skillColumns: (SkillKind[] | null)[] = [
  null,
  ["specialized", "software"],
  ["certification"],
  ["common"],
  ["software"]
];

function skillCells({skills}: Posting): CsvValue[] {
  return skillColumns.flatMap((kinds) => {
    const listed = kinds ? skills.filter(({kind}) => kinds.includes(kind)) : skills;
    return [json(listed.map(({id}) => id)), json(listed.map(({name}) => name))];
  });
}

function occupationCells({role, family, socGroup}: Posting): CsvValue[] {
  const [code, name] = [role.soc.slice(0, 7), role.soc.slice(8)];
  const listed = findOccupation(role.name)?.code;
  const detailed = listed?.startsWith(code.slice(0, 6)) && listed !== code ? listed : `${code.slice(0, 6)}1`;
  const onet = [`${detailed}.00`, name];
  const noStudyFields = Array<string>(6).fill("[]");
  const soc = [`${code.slice(0, 2)}-0000`, socGroup, `${code.slice(0, 4)}000`, socGroup, code, name, detailed, name];
  const area = [codeFor(family.careerArea, 2), family.careerArea];
  const group = [codeFor(name, 4), name];
  const occupation = [codeFor(role.name, 6), role.name];
  const special = [codeFor(role.name, 8), role.name];
  const lot = [area, occupation, special, group, special, occupation, group, area].flat();
  return [...onet, ...onet, ...noStudyFields, ...soc, ...lot, ...soc, null, null];
}

/** The 131 columns of a Lightcast export, in order. */
export const lightcastColumns: ColumnGroup[] = [
  {names: ["ID"], cells: ({id}) => [id]},
  {
    names: ["LAST_UPDATED_DATE", "LAST_UPDATED_TIMESTAMP"],
    cacheKey: ({updated}) => updated,
    cells: ({updated}) => [
      monthFirst(updated),
      `${new Date(updated * msPerDay).toISOString().slice(0, 10)} 20:32:57.352 Z`
    ]
  },
  {
    names: ["DUPLICATES", "POSTED", "EXPIRED", "DURATION"],
    cells: ({posted, duration}) => [duration % 3, monthFirst(posted), monthFirst(posted + duration), duration]
  },
  {
    names: ["SOURCE_TYPES", "SOURCES"],
    cacheKey: () => null,
    cells: () => [json(["Job Board"]), json(["jobs.example"])]
  },
  {
    names: ["URL", "ACTIVE_URLS", "ACTIVE_SOURCES_INFO", "TITLE_RAW", "BODY", "MODELED_EXPIRED", "MODELED_DURATION"],
    cells: ({id, title, body, posted, duration}) => [
      json([`https://jobs.example/${id}`]),
      "[]",
      null,
      title,
      body,
      monthFirst(posted + duration),
      duration
    ]
  },
  {
    names: [...coded("COMPANY"), "COMPANY_RAW", "COMPANY_IS_STAFFING"],
    cacheKey: ({company}) => company,
    cells: ({company: {id, name, sector}}) => [id, name, id === 0 ? null : name, sector.code === 56 ? "TRUE" : "FALSE"]
  },
  {
    names: coded("EDUCATION_LEVELS", "MIN_EDULEVELS", "MAX_EDULEVELS"),
    cacheKey: ({education}) => education.join(),
    cells: educationCells
  },
  {
    names: coded("EMPLOYMENT_TYPE"),
    cacheKey: ({employment}) => employment,
    cells: ({employment}) => employmentCells[employment]
  },
  {
    names: ["MIN_YEARS_EXPERIENCE", "MAX_YEARS_EXPERIENCE", "IS_INTERNSHIP", "SALARY"],
    cells: ({minYears, maxYears, pay}) => [minYears, maxYears, "FALSE", pay && (pay.from + pay.to) / 2]
  },
  {names: coded("REMOTE_TYPE"), cacheKey: ({remote}) => remote, cells: ({remote}) => remoteCells[remote]},
  {names: ["ORIGINAL_PAY_PERIOD", "SALARY_TO", "SALARY_FROM"], cells: ({pay}) => [pay?.period, pay?.to, pay?.from]},
  {
    names: [
      "LOCATION",
      ...coded("CITY", "COUNTY", "MSA", "STATE"),
      ...["COUNTY", "MSA"].flatMap((area) =>
        ["OUTGOING", "INCOMING"].flatMap((way) => [`${area}_${way}`, `${area}_NAME_${way}`])
      )
    ],
    cacheKey: ({workplace, placeGiven}) => placeGiven + workplace.label,
    cells: placeCells
  },
  {
    names: coded("NAICS2", "NAICS3", "NAICS4", "NAICS5", "NAICS6"),
    cacheKey: ({company}) => company.sector,
    cells: naicsCells
  },
  {
    names: [...coded("TITLE"), "TITLE_CLEAN"],
    cacheKey: ({title}) => title,
    cells: ({title}) => [
      `ET${codeFor(title, 9)}`,
      title,
      title
        .toLowerCase()
        .replace(/[^a-z]+/g, " ")
        .trim()
    ]
  },
  {
    names: coded("SKILLS", "SPECIALIZED_SKILLS", "CERTIFICATIONS", "COMMON_SKILLS", "SOFTWARE_SKILLS"),
    cells: skillCells
  },
  {
    names: [
      ...coded("ONET", "ONET_2019", "CIP6", "CIP4", "CIP2", "SOC_2021_2", "SOC_2021_3", "SOC_2021_4", "SOC_2021_5"),
      ...coded("LOT_CAREER_AREA", "LOT_OCCUPATION", "LOT_SPECIALIZED_OCCUPATION", "LOT_OCCUPATION_GROUP"),
      ...coded("LOT_V6_SPECIALIZED_OCCUPATION", "LOT_V6_OCCUPATION", "LOT_V6_OCCUPATION_GROUP", "LOT_V6_CAREER_AREA"),
      ...coded("SOC_2", "SOC_3", "SOC_4", "SOC_5", "LIGHTCAST_SECTORS")
    ],
    cacheKey: ({role}) => role,
    cells: occupationCells
  },
  {
    names: coded("NAICS_2022_2", "NAICS_2022_3", "NAICS_2022_4", "NAICS_2022_5", "NAICS_2022_6"),
    cacheKey: ({company}) => company.sector,
    cells: naicsCells
  }
];
