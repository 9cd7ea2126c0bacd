import {sum} from "d3-array";
import {format, listOf} from "../../../core/format.js";
import type {PageContext} from "../context/page-context.js";
import {numberIn} from "../context/columns.js";
import type {Group, GroupOptions} from "./groups.js";
import {clearLast, leadersOf, endsDiffer} from "../../../core/statistics/leaders.js";

const mostNamed = 5;
const longestList = 80;

const superlative = /\b(most|least|best|worst|first|top|leads?|\w{3,}est)\b/i;

/** Fills a template's `{placeholders}` in one pass, so a name that holds braces stays as it is. */
export function fill(template: string, words: Record<string, string>): string {
  const filled = template.replace(/\{(\w+)\}/g, (written, word: string) => words[word] ?? written);
  return filled.replace(/(?<!\.)\.\.(?= |$)/g, ".");
}

/** The groups that a sentence has room for: all of a few short names, else the first two or three. */
function nameable<T extends {name: string}>(groups: readonly T[]): readonly T[] {
  const fits = (count: number): boolean => sum(groups.slice(0, count), ({name}) => name.length) <= longestList;
  if (groups.length <= 3 || (groups.length <= mostNamed && fits(groups.length))) return groups;
  return groups.slice(0, groups.length > 4 && fits(3) ? 3 : 2);
}

/** "A, B and C", or "A, B, C and 4 others". Names that hold commas are set apart by semicolons. */
export function namesOf(groups: readonly {name: string}[]): string {
  const named = nameable(groups);
  const names = named.map(({name}) => name);
  if (named.length < groups.length) names.push(`${groups.length - named.length} others`);
  return names.length > 2 && names.some((name) => /,| and /.test(name))
    ? `${names.slice(0, -1).join("; ")}; and ${names.at(-1)}`
    : listOf(names);
}

export function inProse(names: string[]): string {
  return namesOf(names.map((name) => ({name})));
}

/** Among changes or premiums, only a gain can share the lead. */
export function leadersIn(groups: readonly Group[], {format}: GroupOptions): Group[] {
  return leadersOf(groups, format === "change" ? 0 : undefined);
}

/** Says so where one employer gave most of a named group's quotes. */
function dominance(named: readonly Group[]): string {
  const group = nameable(named).find(({row}) => row.top_employer && numberIn(row, "top_share")! > 0.5);
  if (!group) return "";
  const share = format(group.row.top_share, "percent");
  return ` One employer, ${group.row.top_employer}, gave ${share} of the quotes for ${group.name}.`;
}

/**
 * The finding of a ranking. `{label}`, `{value}`, `{last}` and `{lastValue}` stand for the highest and lowest groups.
 * It is used only where the lead is real. Otherwise the sentence names the tied group, or says that there is none.
 */
export function rankingFinding(page: PageContext, groups: readonly Group[], options: GroupOptions): string {
  const template = options.finding ?? "{label} is highest, at {value}; {last} is lowest, at {lastValue}.";
  if (!template.includes("{")) return template;
  const write = (group: Group): string => page.format(group.value, options.format);
  const ranked = groups.toSorted((a, b) => b.value - a.value);
  const [first, last] = [ranked[0]!, ranked.at(-1)!];
  if (ranked.length === 1) return `${first.name}: ${write(first)}.${dominance(ranked)}`;
  const words = {label: first.name, value: write(first), last: last.name, lastValue: write(last)};
  if (!template.includes("{label}")) return fill(template, words);

  const onlyCompares = template.includes("{last") && !superlative.test(template);
  if (onlyCompares && endsDiffer(ranked)) return fill(template, words);
  const leaders = leadersIn(ranked, options);
  const isLastClear = clearLast(ranked) !== undefined;
  if (leaders.length === 1) {
    const withoutLast = template.replace(/;[^;]*\{last\}[^;]*\b(least|lowest|fewest|worst)\b[^;]*$/, ".");
    return fill(isLastClear ? template : withoutLast, words) + dominance(leaders);
  }
  const lowest =
    isLastClear && (template.includes("{last}") || (leaders.length === 0 && ranked.length <= mostNamed))
      ? ` ${last.name} is lowest, at ${write(last)}.`
      : "";
  return withoutLeader(ranked, leaders, options, write) + lowest + dominance(leaders);
}

function withoutLeader(
  ranked: readonly Group[],
  leaders: readonly Group[],
  options: GroupOptions,
  write: (group: Group) => string
): string {
  const first = ranked[0]!;
  const range = (groups: readonly Group[]): string =>
    groups.length === 2
      ? listOf([...new Set(groups.map(write))])
      : [...new Set([groups.at(-1)!, groups[0]!].map(write))].join(" to ");
  if (leaders.length > 0 && options.tie) return fill(options.tie, {labels: namesOf(leaders), values: range(leaders)});
  if (leaders.length === 0 && options.noLeader) return options.noLeader;
  const equal = ranked.filter(({value}) => value === first.value);
  if (
    equal.length > 1 &&
    (leaders.length > 0 ? equal.length >= leaders.length : !first.margin || equal.length === ranked.length)
  )
    return `${namesOf(equal)} share first place, at ${write(first)}.`;
  if (leaders.length > 0) return `At the top, ${namesOf(leaders)} are too close to call, at ${range(leaders)}.`;
  if (ranked.length === 2)
    return `${namesOf(ranked)} are too close to call. At ${range(ranked)}, they are within the margin of error.`;
  if (options.format === "count") return `${first.name} has ${write(first)}, but others are too close behind to call.`;
  return `None clearly leads: the figures run from ${write(ranked.at(-1)!)} to ${write(first)}, and the order at the top may be chance.`;
}
