import type {ProfileKind} from "./facts/navigation.js";
import type {PaySummary} from "./headlines.js";
import type {Row} from "./rows.js";
import type {MarketRow} from "./market.js";

export type ProfilePart =
  | "summary"
  | "remote"
  | "steps"
  | "experience"
  | "skills"
  | "employers"
  | "agencies"
  | "places"
  | "occupations"
  | "payWithin"
  | "atNationalPrices"
  | "demand"
  | "nextMoves";

/** A row of `pay_by(…)`. */
export type ProfileSummary = PaySummary & {all_quoted: number; is_dominated: boolean};

/** All that one profile is written from. */
export interface Profile {
  kind: ProfileKind;
  /** As the filter has it, and as a reader would say it. */
  value: string;
  name: string;
  isCharted: boolean;
  summary: ProfileSummary;
  /** Its row of the market table, and the whole list. */
  row: MarketRow | undefined;
  list: MarketRow[];
  /** A part's rows, which know their SQL. None where the part does not suit the profile. */
  part(name: ProfilePart): Row[];
}
