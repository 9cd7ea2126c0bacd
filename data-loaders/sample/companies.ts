import {covering, type Chance} from "./chance.js";
import {reference, type Sector} from "./reference.js";
import type {SampleShape} from "./shape.js";

export interface Company {
  id: number;
  name: string;
  sector: Sector;
  /** In log pay. */
  premium: number;
}

/** Draws made-up companies: a few post a great deal, and most hardly at all. */
export function companyDraw(chance: Chance, shape: SampleShape): () => Company {
  const {sectors, beginnings, middles, ends} = reference("companies");
  const drawSector = chance.weighted(sectors, ({weight}) => weight);
  const taken = new Set<string>();
  const companies = Array.from({length: shape.companies}, (_, rank): Company => {
    const sector = drawSector();
    const stem = chance.oneOf(beginnings) + chance.oneOf(middles) + chance.oneOf(ends);
    let name = `${stem} ${chance.oneOf(sector.endings)}`;
    while (taken.has(name)) name = `${chance.oneOf(beginnings)} ${name}`;
    taken.add(name);
    const bigEmployer = 0.1 * (0.35 - Math.sqrt(rank / shape.companies));
    return {id: 100_000 + rank, name, sector, premium: bigEmployer + 0.06 * chance.normal()};
  });
  const draw = covering(
    chance,
    companies,
    shape.rows,
    chance.weighted(companies, (_, rank) => 1 / (rank + 8))
  );
  const unclassified = {id: 0, name: "Unclassified", sector: sectors.at(-1)!, premium: -0.03};
  return () => (chance.happens(0.04) ? unclassified : draw());
}
