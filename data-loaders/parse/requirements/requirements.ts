import {degreesIn, educationLevels} from "../education.js";
import {yearsIn} from "../experience.js";
import {inEnglish} from "../glossary.js";
import {english} from "../vocabulary.js";
import {groupAlternatives, quickestRoute} from "./routes.js";
import {onlyRequired} from "./wishes.js";

export interface Requirements {
  /** The minimum level of education. */
  required: string | null;
  /** The score of the highest level named, whether required or not. */
  score: number | null;
  low: number | null;
  high: number | null;
}

/** The education and experience that a description requires. Among alternatives, takes the one with the fewest years. */
export function requirementsIn(description: string, language = english): Requirements {
  const text = inEnglish(inEnglish(description.replace(/[’‘`]/g, "'"), "years", language), "requirements", language);
  const degrees = degreesIn(text);
  const qualifications = [...degrees, ...yearsIn(text)].sort((a, b) => a.start - b.start);
  const choices = groupAlternatives(onlyRequired(qualifications, text), text);
  const routes = choices.map(quickestRoute);

  const offer = choices.find(
    ({routes}) => routes.length > 1 && routes.some(({years}) => years) && routes.some(({level}) => level !== undefined)
  );
  const withYears = routes.find(({years}) => years);
  const main = offer ? quickestRoute(offer) : withYears;
  const levels = routes.flatMap(({level}) => level ?? []);
  const level = main?.level ?? (levels.length > 0 ? Math.min(...levels) : null);
  const years = main?.years ?? withYears?.years;
  return {
    required: level === null ? null : educationLevels[level]!.name,
    score: degrees.length > 0 ? Math.max(...degrees.map(({level}) => educationLevels[level!]!.score)) : null,
    low: years?.low ?? (offer?.isFormal ? 0 : null),
    high: years?.high ?? null
  };
}
