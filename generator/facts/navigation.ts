import type {NavigationFacts} from "../../core/facts/navigation.js";
import type {FactSources} from "./site-facts.js";
import {chooseProfiles} from "../profiles/choose-profiles.js";

export async function navigationFacts({choices, config}: FactSources): Promise<NavigationFacts> {
  return {profiles: chooseProfiles(choices, config.thresholds.minGroupQuotes)};
}
