import {clauseEnd} from "../clauses.js";
import type {Ask} from "./ask.js";

/** One way to qualify: a level of education, years of experience, or both. */
export type Route = Pick<Ask, "level" | "years">;

/** Alternative routes: a candidate needs only one. */
export interface Choice {
  routes: Route[];
  /** Whether the routes are formally enumerated ("…; or 2. …"), so that one which names no years requires none. */
  isFormal: boolean;
}

const formalOr = /;\s*or\b(?! in\b)|\bor,?\s+\(?(?:\d[.)]|[a-d]\))|(?:^|\n)\W*or\W*\n|[.\n]\s*or\b/i;
const orBefore = /\bor,?(?: (?:an?|at least|a minimum of|minimum(?: of)?|have|possess|equivalent))* \(?$/i;
/** Qualifications more than this many characters apart are never grouped. */
const reach = 1200;

/** Groups qualifications, given in text order, into sets of alternative routes. */
export function choicesOf(asks: Ask[], text: string): Choice[] {
  const choices: Choice[] = [];
  asks.forEach((ask, index) => {
    const previous = asks[index - 1];
    const gap = previous && ask.start - previous.end < reach ? text.slice(previous.end, ask.start) : "\n";
    const choice = choices.at(-1);
    const route = choice?.routes.at(-1);
    const asked = {level: ask.level, years: ask.years};
    const formal = formalOr.exec(gap);
    if (choice && formal && !/[a-z”"]\.\s+[A-Z]|\n.*\w.*\n/.test(gap.slice(formal.index + formal[0].length))) {
      choice.routes.push(asked);
      choice.isFormal = true;
    } else if (!choice || !route || endsRoute(gap)) {
      choices.push({routes: [asked], isFormal: false});
    } else if (opensRoute(route, ask, gap)) {
      choice.routes.push(asked);
    } else if (ask.level === undefined) {
      route.years ??= ask.years;
    } else {
      const needsBoth = /\b(?:and|plus) an? $/i.test(gap);
      route.level = (needsBoth ? Math.max : Math.min)(route.level ?? ask.level, ask.level);
    }
  });
  return joinListed(choices);
}

function endsRoute(gap: string): boolean {
  return clauseEnd.test(`${gap.replace(/; (?:and|plus) $/, "")}A`);
}

/** "A bachelor's or master's degree and three years" is one route. "Five years, or three with a master's" is two. */
function opensRoute(route: Route, ask: Ask, gap: string): boolean {
  if (route.level !== undefined && route.years && ask.level !== undefined) return true;
  return (orBefore.test(gap) || / OR /.test(gap)) && (route.years !== undefined || ask.years !== undefined);
}

/** Neighbouring lines that each pair a different degree with years are routes, though no "or" joins them. */
function joinListed(choices: Choice[]): Choice[] {
  const isPaired = ({level, years}: Route): boolean => level !== undefined && years !== undefined;
  const joined: Choice[] = [];
  for (const choice of choices) {
    const [last, next] = [joined.at(-1)?.routes.at(-1), choice.routes[0]!];
    if (last && isPaired(last) && isPaired(next) && next.level! > last.level!)
      joined.at(-1)!.routes.push(...choice.routes);
    else joined.push(choice);
  }
  return joined;
}

/** The route with the fewest years; of equals, that with the least education. */
export function quickestRoute({routes}: Choice): Route {
  const years = (route: Route): number => route.years?.low ?? 0;
  // A route with no years was misparsed if a higher degree needs some: "A diploma plus any combination of …".
  const isUnread = ({level, years}: Route): boolean =>
    !years && routes.some((other) => other.years && (other.level ?? -1) > level!);
  return routes
    .filter((route) => !isUnread(route))
    .sort((a, b) => years(a) - years(b) || (a.level ?? Infinity) - (b.level ?? Infinity))[0]!;
}
