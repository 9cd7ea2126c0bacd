import {least} from "d3-array";
import {areasNamed, provincesNamed} from "./areas.js";
import type {City} from "./city-file.js";
import {kmBetween, nearestCity, searchRadiusKm, type Point} from "./coordinates.js";
import {citiesNamed, minWorldPopulation, provinceOf} from "./gazetteer.js";
import {inCity, type Located} from "./located.js";

/** No part of a county or an English region lies further than this from the town that stands for it. */
const countyRadiusKm = 120;
/** Entries of one name that lie this close are one town, as London and Westminster are. */
const sameTownKm = 15;

/**
 * Adds the province to a place outside the US. Among the country's towns of its name, it chooses the one that fits
 * the row's coordinates, or a county or province among the row's `names`.
 */
export function inProvince(place: Located, names: string[], point: Point | null): Located {
  const {country, city} = place;
  if (!country || country === "US") return place;
  // "Madrid" alone names the city, and says nothing of which province it is in.
  const regions = names
    .filter((name) => !city || !citiesNamed(name, country).includes(city))
    .flatMap((name) => [...areasNamed(name), ...provincesNamed(name, country)])
    .filter((area) => area.kind === "region" && area.country === country);
  const [seat] = regions.flatMap((region) => (region.seat ? citiesNamed(region.seat, country) : []));
  const province = seat ? provinceOf(seat) : regions[0]?.province;
  if (!city) {
    if (provincesNamed(place.name ?? "", country).length > 0) return {...place, name: null, province};
    const near = point && !province && place.name ? nearestCity(point, (each) => each.country === country) : null;
    return {...place, province: near ? provinceOf(near) : province};
  }
  const namesakes = [city, ...citiesNamed(city.name, country).filter((each) => kmBetween(each, city) > sameTownKm)];
  // Of two at much the same distance, the larger is likelier.
  const nearest = (to: Point | null | undefined, km: number): City | undefined =>
    least(
      to ? namesakes.filter((each) => kmBetween(each, to) <= km) : [],
      (each) => kmBetween(each, to!) / (each.population + 1000) ** 0.25
    );
  const fitting =
    nearest(point, searchRadiusKm) ??
    (seat ? nearest(seat, countyRadiusKm) : namesakes.find((each) => provinceOf(each) === province));
  // A small town in the wrong province is only a namesake of one that the gazetteer lacks.
  const isSmall = city.population > 0 && city.population < minWorldPopulation;
  if (!fitting && province && provinceOf(city) && isSmall) return {...place, city: null, province};
  return {...place, ...inCity(fitting ?? city), province: provinceOf(fitting ?? city)};
}
