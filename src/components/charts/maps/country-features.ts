import {featuresOf} from "./basemap.js";

export interface CountryFeature {
  name: string;
  geometry: GeoJSON.Polygon | GeoJSON.MultiPolygon;
}

/** Maps Natural Earth's country names to those of the `country` column, where they differ. */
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

export function countryFeatures(atlas: unknown): CountryFeature[] {
  return featuresOf(atlas, "countries").map(({properties, geometry}) => {
    const name = String((properties as {name: string}).name).replace(/ Is\.$/, " Islands");
    return {name: names[name] ?? name, geometry: geometry as CountryFeature["geometry"]};
  });
}
