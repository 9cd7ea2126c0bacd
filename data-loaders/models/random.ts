import {shuffler} from "d3-array";
import {randomLcg} from "d3-random";

/** Each call starts the same sequence again, so no model's numbers depend on what ran before it. */
export function seededRandom(): () => number {
  return randomLcg(42);
}

export function shuffled<T>(values: Iterable<T>): T[] {
  return shuffler(seededRandom())([...values]);
}
