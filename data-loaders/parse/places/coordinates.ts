import {greatest, group} from "d3-array";
import {geoContains, geoDistance} from "d3-geo";
import {feature} from "topojson-client";
import {states} from "../../../core/states.js";
import {readPackageFile} from "../reference.js";
import {cityFile, type City} from "./city-file.js";
import {cityAt} from "./gazetteer.js";

export interface Point {
  latitude: number;
  longitude: number;
}

export const searchRadiusKm = 50;
const earthRadiusKm = 6371;
const searchRadiusDegrees = (searchRadiusKm / earthRadiusKm) * (180 / Math.PI);

/** Null for coordinates out of range, and for 0, 0, which exports use as a placeholder. */
export function pointOf(latitude: number | null, longitude: number | null): Point | null {
  if (latitude === null || longitude === null || (latitude === 0 && longitude === 0)) return null;
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? {latitude, longitude} : null;
}

export function kmBetween(from: Point, to: Point): number {
  return geoDistance([from.longitude, from.latitude], [to.longitude, to.latitude]) * earthRadiusKm;
}

/** A spatial index: city indexes by grid cell of one degree. */
let grid: Map<number, number[]> | undefined;

const cellOf = (latitude: number, longitude: number): number =>
  Math.floor(latitude + 90) * 360 + (Math.floor(longitude + 540) % 360);

function cityIndexesNear({latitude, longitude}: Point): number[] {
  const {latitudes, longitudes} = cityFile();
  grid ??= group(latitudes.keys(), (number) => cellOf(latitudes[number]!, longitudes[number]!));
  const width = Math.min(
    180,
    searchRadiusDegrees / Math.cos(((Math.min(89, Math.abs(latitude)) + 0.5) * Math.PI) / 180)
  );
  let numbers: number[] = [];
  for (let row = Math.floor(latitude - searchRadiusDegrees); row <= latitude + searchRadiusDegrees; row++) {
    for (let column = Math.floor(longitude - width); column <= longitude + width; column++) {
      numbers = numbers.concat(grid.get(cellOf(row, column)) ?? []);
    }
  }
  return numbers;
}

export function nearestCity(point: Point, fits: (city: City) => boolean): City | null {
  const {latitudes, longitudes} = cityFile();
  const longitudeScale = Math.cos((point.latitude * Math.PI) / 180);
  let nearest: City | null = null;
  let minDistance = Infinity;
  for (const number of cityIndexesNear(point)) {
    // An equirectangular approximation is enough to rank cities this close.
    const north = latitudes[number]! - point.latitude;
    const east = (((longitudes[number]! - point.longitude + 540) % 360) - 180) * longitudeScale;
    if (north * north + east * east >= minDistance) continue;
    const city = cityAt(number);
    if (!city.district && fits(city)) [nearest, minDistance] = [city, north * north + east * east];
  }
  return nearest && kmBetween(point, nearest) <= searchRadiusKm ? nearest : null;
}

/** People a square kilometre in a very large city, from which its extent is estimated. */
const urbanDensity = 10_000;
const minEnclosingPopulation = 1_000_000;
/** A point this near a town's own was geocoded to that town. */
const samePointKm = 0.5;

/** The city of a million or more that a point lies in, or else the town nearest to it. Some districts are listed as towns. */
export function enclosingCity(point: Point, nearest: City): City {
  if (kmBetween(point, nearest) < samePointKm) return nearest;
  const {populations} = cityFile();
  const around = cityIndexesNear(point)
    .filter((number) => populations[number]! >= minEnclosingPopulation)
    .map(cityAt)
    .filter(({country, division}) => country === nearest.country && division === nearest.division)
    .filter((city) => kmBetween(point, city) <= Math.sqrt(city.population / urbanDensity / Math.PI));
  return greatest([nearest, ...around], ({population}) => population)!;
}

let outlines: GeoJSON.Feature[] | undefined;

/** The postal code of the state whose outline holds the point. */
export function stateAt({latitude, longitude}: Point): string | null {
  if (!outlines) {
    const atlas = JSON.parse(readPackageFile("us-atlas/states-10m.json").toString());
    outlines = (feature(atlas, atlas.objects.states) as unknown as GeoJSON.FeatureCollection).features;
  }
  const fips = outlines.find((outline) => geoContains(outline, [longitude, latitude]))?.id;
  return states.find((state) => state.fips === fips)?.code ?? null;
}
