import {feature} from "topojson-client";

type Topology = Parameters<typeof feature>[0];
type Collection = Extract<Parameters<typeof feature>[1], {type: "GeometryCollection"}>;

export interface CountryFeature {
  name: string;
  geometry: GeoJSON.Polygon | GeoJSON.MultiPolygon;
}

/** Natural Earth's names, where they are not those of the `country` column. */
const names: Partial<Record<string, string>> = {
  "Bosnia and Herz.": "Bosnia and Herzegovina",
  "Cabo Verde": "Cape Verde",
  "Central African Rep.": "Central African Republic",
  Congo: "Republic of the Congo",
  "Dem. Rep. Congo": "Democratic Republic of the Congo",
  "Dominican Rep.": "Dominican Republic",
  "Eq. Guinea": "Equatorial Guinea",
  eSwatini: "Eswatini",
  Macedonia: "North Macedonia",
  "S. Sudan": "South Sudan",
  Turkey: "Türkiye",
  "United States of America": "United States",
  "W. Sahara": "Western Sahara"
};

/** The countries of a `world-atlas` file. */
export function countryFeatures(atlas: unknown): CountryFeature[] {
  const topology = atlas as Topology;
  return feature(topology, topology.objects.countries as Collection).features.map(({properties, geometry}) => {
    const name = String((properties as {name: string}).name).replace(/ Is\.$/, " Islands");
    return {name: names[name] ?? name, geometry: geometry as CountryFeature["geometry"]};
  });
}
