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
  /** Added to log pay. */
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
    /** Added to log pay. */
    premiums: Record<string, number>;
    /** Linear trends: 0.5 takes a skill from 0.5 times its mean frequency on the first day to 1.5 times on the last. */
    trends: Record<string, number>;
    tailSubjects: string[];
    tailActivities: string[];
  };
}

/** Reads a reference file of the sample. Its weights, pay and trends are invented. */
export function reference<Name extends keyof Files>(name: Name): Files[Name] {
  return JSON.parse(readFileSync(new URL(`../../data/reference/sample/${name}.json`, import.meta.url), "utf8"));
}
