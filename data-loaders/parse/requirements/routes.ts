import {clauseEnd} from "../clauses.js";

/** A degree or a number of years of experience, with its position in a description. */
export interface Qualification {
  start: number;
  end: number;
  /** An index into `educationLevels`. */
  level?: number;
  years?: {low: number; high: number | null};
}

/** One way to qualify: a level of education, years of experience, or both. */
export type Route = Pick<Qualification, "level" | "years">;

/** Alternative routes: a candidate needs only one. */
export interface Alternatives {
  routes: Route[];
  /** Whether the routes are formally enumerated ("…; or 2. …"), so that one which names no years requires none. */
  isFormal: boolean;
}

const formalOr = /;\s*or\b(?! in\b)|\bor,?\s+\(?(?:\d[.)]|[a-d]\))|(?:^|\n)\W*or\W*\n|[.\n]\s*or\b/i;
const orBefore = /\bor,?(?: (?:an?|at least|a minimum of|minimum(?: of)?|have|possess|equivalent))* \(?$/i;
/** Qualifications more than this many characters apart are never grouped. */
const maxGap = 1200;

/** Groups qualifications, given in text order, into sets of alternative routes. */
export function groupAlternatives(qualifications: Qualification[], text: string): Alternatives[] {
  const choices: Alternatives[] = [];
  qualifications.forEach(({start, level, years}, index) => {
    const previous = qualifications[index - 1];
    const gap = previous && start - previous.end < maxGap ? text.slice(previous.end, start) : "\n";
    const choice = choices.at(-1);
    const route = choice?.routes.at(-1);
    const next = {level, years};
    const formal = formalOr.exec(gap);
    if (choice && formal && !/[a-z”"]\.\s+[A-Z]|\n.*\w.*\n/.test(gap.slice(formal.index + formal[0].length))) {
      choice.routes.push(next);
      choice.isFormal = true;
    } else if (!choice || !route || endsRoute(gap)) {
      choices.push({routes: [next], isFormal: false});
    } else if (opensRoute(route, next, gap)) {
      choice.routes.push(next);
    } else if (level === undefined) {
      route.years ??= years;
    } else {
      const needsBoth = /\b(?:and|plus) an? $/i.test(gap);
      route.level = (needsBoth ? Math.max : Math.min)(route.level ?? level, level);
    }
  });
  return joinListed(choices);
}

function endsRoute(gap: string): boolean {
  return clauseEnd.test(`${gap.replace(/; (?:and|plus) $/, "")}A`);
}

/** "A bachelor's or master's degree and three years" is one route. "Five years, or three with a master's" is two. */
function opensRoute(route: Route, next: Route, gap: string): boolean {
  if (route.level !== undefined && route.years && next.level !== undefined) return true;
  return (orBefore.test(gap) || / OR /.test(gap)) && (route.years !== undefined || next.years !== undefined);
}

/** Neighbouring lines that each pair a different degree with years are routes, though no "or" joins them. */
function joinListed(choices: Alternatives[]): Alternatives[] {
  const isPaired = ({level, years}: Route): boolean => level !== undefined && years !== undefined;
  const joined: Alternatives[] = [];
  for (const choice of choices) {
    const [last, next] = [joined.at(-1)?.routes.at(-1), choice.routes[0]!];
    if (last && isPaired(last) && isPaired(next) && next.level! > last.level!)
      joined.at(-1)!.routes.push(...choice.routes);
    else joined.push(choice);
  }
  return joined;
}

/** The route with the fewest years; of equals, that with the least education. */
export function quickestRoute({routes}: Alternatives): Route {
  const years = (route: Route): number => route.years?.low ?? 0;
  // A route with no years was misparsed if a higher degree needs some: "A diploma plus any combination of …".
  const isMisparsed = ({level, years}: Route): boolean =>
    !years && routes.some((other) => other.years && (other.level ?? -1) > level!);
  return routes
    .filter((route) => !isMisparsed(route))
    .sort((a, b) => years(a) - years(b) || (a.level ?? Infinity) - (b.level ?? Infinity))[0]!;
}
