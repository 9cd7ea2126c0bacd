import {withCoverage, type Random} from "./random.js";
import {reference, type Sector} from "./reference.js";
import type {SampleShape} from "./shape.js";

export interface Company {
  id: number;
  name: string;
  sector: Sector;
  /** Added to log pay. */
  premium: number;
}

/** Draws made-up companies, with a Zipf-like distribution of postings. */
export function companySampler(random: Random, shape: SampleShape): () => Company {
  const {sectors, beginnings, middles, ends} = reference("companies");
  const drawSector = random.weighted(sectors, ({weight}) => weight);
  const taken = new Set<string>();
  const companies = Array.from({length: shape.companies}, (_, rank): Company => {
    const sector = drawSector();
    const stem = random.oneOf(beginnings) + random.oneOf(middles) + random.oneOf(ends);
    let name = `${stem} ${random.oneOf(sector.endings)}`;
    while (taken.has(name)) name = `${random.oneOf(beginnings)} ${name}`;
    taken.add(name);
    const bigEmployer = 0.1 * (0.35 - Math.sqrt(rank / shape.companies));
    return {id: 100_000 + rank, name, sector, premium: bigEmployer + 0.06 * random.normal()};
  });
  const drawByRank = random.weighted(companies, (_, rank) => 1 / (rank + 8));
  const draw = withCoverage(random, companies, shape.rows, drawByRank);
  const unclassified = {id: 0, name: "Unclassified", sector: sectors.at(-1)!, premium: -0.03};
  return () => (random.happens(0.04) ? unclassified : draw());
}
