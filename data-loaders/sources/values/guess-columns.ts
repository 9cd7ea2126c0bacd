import {isStagedExtra} from "../../fields/extra-column.js";
import {vocabulary} from "../../parse/vocabulary.js";
import {listed, type Mapping} from "../configured-columns.js";
import {clues, type Clue} from "./clues.js";
import {shareOf, type Sample} from "./sample.js";

const hints = vocabulary("column-hints");

/** What the user should hear of a table. Each reads on from its name. */
export interface Guesses {
  notes: string[];
  warnings: string[];
}

interface Claim {
  column: string;
  /** One for a header that points to the field, and one for values that prove it. */
  strength: number;
  isDoubted: boolean;
}

/** Adds to `mapping` the unused columns that plainly hold a field which no header named, and names those that may. */
export function guessColumns(header: string[], mapping: Mapping, sample: Sample, configName: string): Guesses {
  const guesses: Guesses = {notes: [], warnings: []};
  const isFound = (field: string): boolean => {
    const origin = mapping.get(field);
    if (!origin || origin.sql || origin.configured || !sample.isWhole) return origin !== undefined;
    return origin.columns.some((column) => sample.values(column).length > 0);
  };
  const setting = (columns: object): string => `${JSON.stringify({columns})} in ${configName}`;

  for (const clue of clues) {
    if ((clue.foundIn ?? [clue.field]).some(isFound) || clue.needs?.every((field) => !isFound(field))) continue;
    const used = [...mapping].flatMap(([field, {columns}]) => (isStagedExtra(field) ? [] : columns));
    const claims = header
      .filter((column) => !used.includes(column))
      .flatMap((column) => claimOf(column, clue, sample.values(column)) ?? [])
      .sort((a, b) => b.strength - a.strength);
    if (claims.length === 0) continue;
    const {chosen, isPlain} = choose(claims, clue);
    const columns = Object.fromEntries(chosen.map(([field, {column}]) => [field, column]));
    if (isPlain) {
      for (const [field, {column}] of chosen) mapping.set(field, {columns: [column]});
      const names = Object.values(columns).join(" and ");
      guesses.notes.push(
        `found the ${clue.topic} in ${names}, by the values. If that is wrong, set ${setting({[clue.field]: "null"})}.`
      );
    } else {
      const names = listed(claims.slice(0, 5).map(({column}) => column));
      guesses.warnings.push(
        `the ${clue.topic} was not found, but may be in ${names}. To read it, set ${setting(columns)}.`
      );
    }
  }
  return guesses;
}

function claimOf(column: string, clue: Clue, values: string[]): Claim | undefined {
  const words = inWords(column);
  if (hints.pattern(`not ${clue.topic}`).test(words) || hints.pattern("not any").test(words)) return undefined;
  const isHinted = hints.pattern(clue.topic).test(words);
  if (!isHinted && !clue.proves) return undefined;
  // Pay is often "Competitive", so a header that points to a field need not be borne out by every cell.
  const allowed = values.filter((text, index) => index < 200 && clue.allows(text));
  const share = allowed.length / Math.min(200, values.length || 1);
  if (share < (isHinted ? (clue.topic === "pay" ? 0.1 : 0.6) : 0.8)) return undefined;
  const strength = Number(isHinted) + Number(shareOf(allowed, (text) => clue.proves?.(text)) >= 0.7);
  const isDoubted = shareOf(allowed, (text) => clue.doubts?.(text, column)) > 0.5;
  return strength > 0 ? {column, strength, isDoubted} : undefined;
}

/** The likeliest column or, for pay, the two ends of a range. It is plain where it has no rival and no doubt. */
function choose(claims: Claim[], {field, takesFirst}: Clue): {chosen: [string, Claim][]; isPlain: boolean} {
  const ends = (section: string): Claim[] => claims.filter(({column}) => hints.pattern(section).test(inWords(column)));
  const [lows, highs] = field === "salary_avg" ? [ends("bottom"), ends("top")] : [[], []];
  const [low, high] = [lows[0], highs.find((claim) => claim !== lows[0])];
  if (low && high) {
    const isPlain = lows.length === 1 && highs.length === 1 && !low.isDoubted && !high.isDoubted;
    return {
      chosen: [
        ["salary_min", low],
        ["salary_max", high]
      ],
      isPlain
    };
  }
  const [best, next] = claims as [Claim, Claim?];
  const end = best === low ? "salary_min" : best === high ? "salary_max" : field;
  const isPlain = !best.isDoubted && (Boolean(takesFirst) || !next || next.strength < best.strength);
  return {chosen: [[end, best]], isPlain};
}

function inWords(header: string): string {
  return header.replace(/(?<=\p{Ll})(?=\p{Lu})|[^\p{L}\p{N}]+/gu, " ").trim();
}
