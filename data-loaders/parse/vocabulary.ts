import {readFileSync} from "node:fs";

/** A file of data/reference/words/, whose README gives the format. */
export interface Vocabulary {
  readonly sections: [heading: string, entries: string[]][];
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

export function vocabulary(name: string): Vocabulary {
  const sections: [string, string[]][] = [];
  const text = readFileSync(new URL(`../../data/reference/words/${name}.txt`, import.meta.url), "utf8");
  for (const line of text.split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("# "))) {
    const heading = /^## (.+)/.exec(line)?.[1];
    if (heading) sections.push([heading, []]);
    else sections.at(-1)![1].push(line);
  }
  function list(section: string): string[] {
    const found = sections.find(([heading]) => heading === section);
    if (!found) throw new Error(`${name}.txt has no section "${section}".`);
    return found[1];
  }
  return {
    sections,
    list,
    pairs: (section) => list(section).map((entry) => entry.split(" = ") as [string, string]),
    source: (section) => anyOf(list(section)),
    pattern: (section, flags = "i") => new RegExp(anyOf(list(section)), flags),
    get rules() {
      return sections.map(([heading, entries]): [string, RegExp] => [heading, new RegExp(anyOf(entries), "i")]);
    }
  };
}

/** Regex source that matches any entry. Sharing one word-boundary check is several times faster than one for each. */
function anyOf(entries: string[]): string {
  const either = (some: string[]): string =>
    some.map((entry) => entry.replace(/^…|…$/g, "") + (entry.endsWith("…") ? "" : "(?!\\w)")).join("|") || "(?!)";
  const isOpen = (entry: string): boolean => entry.startsWith("…");
  return `(?:(?<!\\w)(?:${either(entries.filter((entry) => !isOpen(entry)))})|${either(entries.filter(isOpen))})`;
}

export function firstMatch(text: string, rules: readonly (readonly [string, RegExp])[]): string | null {
  const words = text.replaceAll("_", " ");
  return rules.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

/** Concatenates regular expressions. */
export function inSequence(flags: string, ...parts: RegExp[]): RegExp {
  return new RegExp(parts.map(({source}) => source).join(""), flags);
}
