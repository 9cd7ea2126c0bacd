import {geoEqualEarth, geoPath} from "d3-geo";
import atlas from "world-atlas/countries-110m.json" with {type: "json"};
import {compact, type Basemap} from "./basemap.js";
import {countryFeatures} from "./country-features.js";

const [width, height] = [975, 450];
const countries = countryFeatures(atlas).filter(({name}) => name !== "Antarctica");
const geometries = countries.map(({geometry}) => geometry);
// Turned so that the cut runs through the Bering Strait, not through Russia.
const projection = geoEqualEarth().rotate([-11, 0]).fitSize([width, height], {type: "GeometryCollection", geometries});
const path = geoPath(projection).digits(0);

export const world: Basemap = {
  width,
  height,
  detail: 1,
  land: countries.map(({name, geometry}) => ({name, path: compact(path(geometry)!)})),
  project: projection
};
