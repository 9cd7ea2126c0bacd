import {readFileSync} from "node:fs";

/** What roles of one line of work share. */
export interface Family {
  careerArea: string;
  /** How much more often than the average its postings are remote. */
  remote: number;
  /** The NAICS sectors that hire most for it. */
  sectors: number[];
  duties: string[];
}

export interface Role {
  name: string;
  family: string;
  weight: number;
  /** Typical annual pay at four years of experience. */
  pay: number;
  /** The usual level asked for, as Lightcast numbers them: 0 high school to 4 doctorate. */
  education: number;
  /** Code and name of the broad SOC occupation. */
  soc: string;
  /** Skill groups, the most typical first. */
  skills: string[];
  titles: string[];
}

export interface Sector {
  code: number;
  name: string;
  weight: number;
  /** In log pay. */
  premium: number;
  /** Code and name of one of its six-digit industries. */
  industry: string;
  /** Last words for the names of its companies. */
  endings: string[];
}

export type SkillKind = "common" | "specialized" | "software" | "certification";

interface Files {
  roles: {families: Record<string, Family>; socGroups: Record<string, string>; roles: Role[]};
  companies: {sectors: Sector[]; beginnings: string[]; middles: string[]; ends: string[]};
  /** A state's rough share of postings. */
  "state-sizes": Record<string, number>;
  skills: {
    groups: Record<string, {kind: SkillKind; skills: string[]}>;
    /** In log pay. */
    premiums: Record<string, number>;
    /** 0.5 means half as often as its average on the first day, and half as often again on the last. */
    trends: Record<string, number>;
    tailSubjects: string[];
    tailActivities: string[];
  };
}

/** The sample's ingredients. Their weights, pay and trends are invented. */
export function reference<Name extends keyof Files>(name: Name): Files[Name] {
  return JSON.parse(readFileSync(new URL(`../../data/reference/sample/${name}.json`, import.meta.url), "utf8"));
}
