import {vocabulary} from "../vocabulary.js";
import {phraseKey} from "./title-words.js";

export interface Occupation {
  name: string;
  /** US SOC 2018: a detailed code, or that of the group which holds all that the title may mean. */
  code: string | null;
}

/** The head noun of a job title: "engineer", "project manager". */
export interface HeadNoun {
  /** The default occupation, for a title with no matching field. */
  alone?: Occupation;
  /** Lookup tables from field to occupation: the head's own, then those inherited through "like" sections. */
  byField: Map<string, Occupation>[];
  isVague: boolean;
  /** Whether it supports a profession without being of it, as a technician or a clerk does. */
  isSupport: boolean;
}

/** What the work is about: "software", "payroll". */
export interface WorkField {
  /** The field's own key, then the keys inherited through "like" sections. */
  keys: string[];
  isBroad: boolean;
}

export interface OccupationList {
  occupations: Occupation[];
  heads: Map<string, HeadNoun>;
  fields: Map<string, WorkField>;
}

const licensedMark = " [licensed]";

/** The occupation that a section of occupations.txt is headed by. */
export function parseHeading(heading: string): Occupation {
  const code = heading.slice(0, 7);
  return {code: code === "00-0000" ? null : code, name: heading.slice(8).replace(licensedMark, "")};
}

/** The names of the occupations that need a licence, which nobody can move into just by learning a skill. */
export function licensedOccupations(): string[] {
  const marked = vocabulary("occupations").sections.filter(([heading]) => heading.endsWith(licensedMark));
  return [...new Set(marked.map(([heading]) => parseHeading(heading).name))];
}

/** Reads occupations.txt and title-words.txt, whose comments give their formats. */
export function readOccupationList(): OccupationList {
  const occupations: Occupation[] = [];
  const alone = new Map<string, Occupation>();
  const byField = new Map<string, Map<string, Occupation>>();
  for (const [heading, entries] of vocabulary("occupations").sections) {
    const occupation = parseHeading(heading);
    occupations.push(occupation);
    for (const entry of entries) {
      const [heads, fields] = entry.split(": ").map((side) => side.split(", ").map(phraseKey));
      for (const head of heads!) {
        if (!byField.has(head)) byField.set(head, new Map());
        if (!fields) alone.set(head, occupation);
        for (const field of fields ?? []) byField.get(head)!.set(field, occupation);
      }
    }
  }

  const words = vocabulary("title-words");
  const parents = new Map<string, string[]>();
  for (const [heading, entries] of words.sections.filter(([heading]) => heading.startsWith("like "))) {
    for (const key of entries.map(phraseKey))
      parents.set(key, [...(parents.get(key) ?? []), phraseKey(heading.slice(5))]);
  }
  const withAncestors = (key: string): string[] => [key, ...(parents.get(key) ?? []).flatMap(withAncestors)];
  const vague = new Set(words.list("vague heads").map(phraseKey));
  const support = new Set(words.list("support heads").map(phraseKey));
  const broad = new Set(words.list("broad fields").map(phraseKey));
  const listedFields = new Set([...byField.values()].flatMap((fields) => [...fields.keys()]));

  const list: OccupationList = {occupations, heads: new Map(), fields: new Map()};
  for (const key of new Set([...byField.keys(), ...listedFields, ...parents.keys()])) {
    const keys = withAncestors(key);
    // The root of a "like" chain decides the kind: "server" is both a head and a field, but Linux is only a field.
    if (byField.has(key) || byField.has(keys.at(-1)!)) {
      const tables = keys.flatMap((each) => byField.get(each) ?? []);
      list.heads.set(key, {
        alone: alone.get(key),
        byField: tables,
        isVague: vague.has(key),
        isSupport: support.has(key)
      });
    }
    if (listedFields.has(key) || (!list.heads.has(key) && keys.some((each) => listedFields.has(each)))) {
      list.fields.set(key, {keys, isBroad: broad.has(key)});
    }
  }
  return list;
}
