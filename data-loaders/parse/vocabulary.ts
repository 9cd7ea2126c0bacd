import {existsSync, readdirSync, readFileSync} from "node:fs";

/** An ISO 639-1 code. English is in data/reference/words/, and each other language in a folder there. */
export type Language = string;
export const english: Language = "en";

type Section = [heading: string, entries: string[]];

/** A file of data/reference/words/, whose README gives the format. */
export interface Vocabulary {
  readonly sections: Section[];
  /** A section's entries as they are written. */
  list(section: string): string[];
  /** A section's `key = value` entries. */
  pairs(section: string): [string, string][];
  /** The source of a pattern that matches any entry of a section. */
  source(section: string): string;
  pattern(section: string, flags?: string): RegExp;
  /** Each section's name and pattern, in order, for `firstMatch`. A name may come twice. */
  readonly rules: [name: string, pattern: RegExp][];
}

const folder = new URL("../../data/reference/words/", import.meta.url);

/** A letter of a script that puts spaces between words. Written as ranges, so that it needs no `u` flag. */
const spacedLetter =
  "[a-zA-Z\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u0dff\\u10a0-\\u10ff\\u1200-\\u177f\\u1e00-\\u1fff]";
/** Matches anywhere but inside a word or a number. In Chinese, Japanese, Korean and Thai, that is between any two characters. */
const wordBoundary = `(?!(?<=${spacedLetter})${spacedLetter}|(?<=\\d)\\d)`;

/** The languages besides English that have a folder. */
export const otherLanguages: Language[] = readdirSync(folder).filter((name) => /^[a-z]{2}$/.test(name));

/** Builds a value, such as a set of patterns, the first time that each language needs it. */
export function perLanguage<T>(build: (language: Language) => T): (language?: Language) => T {
  const built = new Map<Language, T>();
  return (language = english) => {
    if (!built.has(language)) built.set(language, build(language));
    return built.get(language)!;
  };
}

/** An English list, with what a language's list of the same name adds. The language's sections and entries come first. */
export function vocabulary(name: string, language = english): Vocabulary {
  const [own, base] = [ownVocabulary(name, language), readSections(new URL(`${name}.txt`, folder))];
  return fromSections([...own.sections, ...base], language, (section) => {
    const found = base.find(([heading]) => heading === section);
    if (!found) throw new Error(`${name}.txt has no section "${section}".`);
    return [...own.list(section), ...found[1]];
  });
}

/** A language's list without the English one. A file or section that it lacks is empty, as all are for English. */
export function ownVocabulary(name: string, language: Language): Vocabulary {
  const file = new URL(`${language}/${name}.txt`, folder);
  const sections = language !== english && existsSync(file) ? readSections(file) : [];
  return fromSections(sections, language, (section) =>
    sections.flatMap(([heading, entries]) => (heading === section ? entries : []))
  );
}

function readSections(file: URL): Section[] {
  const sections: Section[] = [];
  for (const line of readFileSync(file, "utf8").split(/\r?\n/)) {
    const heading = /^## (.+)/.exec(line)?.[1];
    if (heading) sections.push([heading, []]);
    else if (line !== "" && !line.startsWith("# ")) sections.at(-1)![1].push(line);
  }
  return sections;
}

function fromSections(sections: Section[], language: Language, list: Vocabulary["list"]): Vocabulary {
  return {
    sections,
    list,
    pairs: (section) => list(section).map((entry) => entry.split(" = ") as [string, string]),
    source: (section) => anyOf(list(section), language),
    pattern: (section, flags = "i") => new RegExp(anyOf(list(section), language), flags),
    get rules() {
      return sections.map(([name, entries]): [string, RegExp] => [name, new RegExp(anyOf(entries, language), "i")]);
    }
  };
}

/** Regex source that matches any entry. Sharing one word-boundary check is several times faster than one for each. */
export function anyOf(written: string[], language: Language): string {
  const [start, end] = language === english ? ["(?<!\\w)", "(?!\\w)"] : [wordBoundary, wordBoundary];
  const entries = language === english ? written : written.map(withOptionalAccents);
  const either = (some: string[]): string =>
    some.map((entry) => entry.replace(/^…|…$/g, "") + (entry.endsWith("…") ? "" : end)).join("|") || "(?!)";
  const isOpen = (entry: string): boolean => entry.startsWith("…");
  return `(?:${start}(?:${either(entries.filter((entry) => !isOpen(entry)))})|${either(entries.filter(isOpen))})`;
}

/** Lets a pattern match text that was typed without its accents: "híbrido" becomes "h[íi]brido". */
export function withOptionalAccents(source: string): string {
  return source.replace(/\\.|\[(?:\\.|[^\]])*\]|[à-žё]/g, (found) =>
    found.length === 1 && found.normalize("NFD") !== found ? `[${found}${found.normalize("NFD")[0]}]` : found
  );
}

export function firstMatch(text: string, rules: readonly (readonly [string, RegExp])[]): string | null {
  const words = text.replaceAll("_", " ");
  return rules.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

/** Concatenates regular expressions. */
export function inSequence(flags: string, ...parts: RegExp[]): RegExp {
  return new RegExp(parts.map(({source}) => source).join(""), flags);
}
