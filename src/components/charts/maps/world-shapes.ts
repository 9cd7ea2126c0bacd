import {geoEqualEarth, geoPath} from "d3-geo";
import atlas from "world-atlas/countries-110m.json" with {type: "json"};
import {compact, type Basemap} from "./basemap.js";
import {countryFeatures} from "./country-features.js";

const [width, height] = [975, 450];
const countries = countryFeatures(atlas).filter(({name}) => name !== "Antarctica");
const geometries = countries.map(({geometry}) => geometry);
// Rotated so that the map's edge falls in the Bering Strait instead of cutting Russia.
const projection = geoEqualEarth().rotate([-11, 0]).fitSize([width, height], {type: "GeometryCollection", geometries});
const path = geoPath(projection).digits(0);

/** Longitude and latitude of countries that are too small for this atlas, and whose postings name no city. */
export const cityStates: Partial<Record<string, [number, number]>> = {
  Bahrain: [50.6, 26.2],
  "Hong Kong": [114.2, 22.3],
  Macao: [113.5, 22.2],
  Malta: [14.5, 35.9],
  Monaco: [7.4, 43.7],
  Singapore: [103.8, 1.3]
};

const land = countries.map(({name, geometry}) => ({name, path: compact(path(geometry)!)}));
export const world: Basemap = {width, height, detail: 1, land, project: projection};
