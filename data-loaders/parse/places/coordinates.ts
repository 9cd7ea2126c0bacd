import {readFileSync} from "node:fs";
import {createRequire} from "node:module";
import {geoContains, geoDistance} from "d3-geo";
import {feature} from "topojson-client";
import {states} from "../../../core/states.js";
import {cityFile, type City} from "./city-file.js";
import {cityAt} from "./gazetteer.js";

export interface Point {
  latitude: number;
  longitude: number;
}

export const reachKm = 50;
const earthRadiusKm = 6371;
const reachDegrees = (reachKm / earthRadiusKm) * (180 / Math.PI);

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

function numbersAround({latitude, longitude}: Point): number[] {
  if (!grid) {
    const {latitudes, longitudes} = cityFile();
    grid = new Map();
    for (let number = 0; number < latitudes.length; number++) {
      const cell = cellOf(latitudes[number]!, longitudes[number]!);
      if (!grid.get(cell)?.push(number)) grid.set(cell, [number]);
    }
  }
  const width = Math.min(180, reachDegrees / Math.cos(((Math.min(89, Math.abs(latitude)) + 0.5) * Math.PI) / 180));
  let numbers: number[] = [];
  for (let row = Math.floor(latitude - reachDegrees); row <= latitude + reachDegrees; row++) {
    for (let column = Math.floor(longitude - width); column <= longitude + width; column++) {
      numbers = numbers.concat(grid.get(cellOf(row, column)) ?? []);
    }
  }
  return numbers;
}

/** The nearest city within 50 km among those that `fits` accepts. */
export function nearestCity(point: Point, fits: (city: City) => boolean): City | null {
  const {latitudes, longitudes} = cityFile();
  const squeeze = Math.cos((point.latitude * Math.PI) / 180);
  let nearest: City | null = null;
  let least = Infinity;
  for (const number of numbersAround(point)) {
    // An equirectangular approximation is enough to rank cities this close.
    const north = latitudes[number]! - point.latitude;
    const east = (((longitudes[number]! - point.longitude + 540) % 360) - 180) * squeeze;
    if (north * north + east * east >= least) continue;
    const city = cityAt(number);
    if (!city.district && fits(city)) [nearest, least] = [city, north * north + east * east];
  }
  return nearest && kmBetween(point, nearest) <= reachKm ? nearest : null;
}

let outlines: GeoJSON.Feature[] | undefined;

/** The postal code of the state whose outline holds the point. */
export function stateAt({latitude, longitude}: Point): string | null {
  if (!outlines) {
    const atlas = JSON.parse(readFileSync(createRequire(import.meta.url).resolve("us-atlas/states-10m.json"), "utf8"));
    outlines = (feature(atlas, atlas.objects.states) as unknown as GeoJSON.FeatureCollection).features;
  }
  const fips = outlines.find((outline) => geoContains(outline, [longitude, latitude]))?.id;
  return states.find((state) => state.fips === fips)?.code ?? null;
}
