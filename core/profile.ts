import type {ProfileKind} from "./facts/navigation.js";
import type {PaySummary} from "./headlines.js";
import type {SkillPremium} from "./models.js";
import type {Row} from "./rows.js";
import type {MarketRow} from "./market.js";

export type ProfilePart =
  | "summary"
  | "steps"
  | "experience"
  | "skills"
  | "distinctive"
  | "employers"
  | "agencies"
  | "places"
  | "occupations"
  | "payByPlace"
  | "payByOccupation"
  | "atNationalPrices"
  | "demand"
  | "payOverTime"
  | "nextMoves";

export type ProfileSummary = PaySummary &
  Record<"set_aside" | "abroad_quoted" | "home_quoted", number> &
  Record<"remote_share" | "staffing_share" | "home_median", number | null>;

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
  premium: SkillPremium | undefined;
}
