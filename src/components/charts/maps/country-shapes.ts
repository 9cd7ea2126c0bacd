import {greatest, sum} from "d3-array";
import {geoArea, geoAzimuthalEqualArea, geoCentroid, geoDistance, geoPath} from "d3-geo";
import atlas from "world-atlas/countries-50m.json" with {type: "json"};
import {compact, type Basemap} from "./basemap.js";
import {countryFeatures, type CountryFeature} from "./country-features.js";

const countries = countryFeatures(atlas);
const detail = 2;
/** Room for the bubbles and labels of cities on the coast. */
const margin = 22;

export function hasOutline(country: string): boolean {
  return countries.some(({name}) => name === country);
}

/** A country's outline without small, distant territories such as French Guiana, which would shrink the map. */
export function mainland(geometry: CountryFeature["geometry"]): GeoJSON.MultiPolygon {
  const parts = (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates).map((coordinates) => {
    const polygon: GeoJSON.Polygon = {type: "Polygon", coordinates};
    return {coordinates, area: geoArea(polygon), centre: geoCentroid(polygon)};
  });
  const total = sum(parts, ({area}) => area);
  const {centre} = greatest(parts, ({area}) => area)!;
  const kept = parts.filter(
    (part) => part.area > total / 5 || geoDistance(part.centre, centre) < 2.2 * Math.sqrt(total)
  );
  return {type: "MultiPolygon", coordinates: kept.map(({coordinates}) => coordinates)};
}

/** Fits a country to `width`, using only the height that its shape needs. Check `hasOutline` first. */
export function countryBasemap(name: string, width: number, maxHeight: number): Basemap {
  const outline = mainland(countries.find((country) => country.name === name)!.geometry);
  const [longitude, latitude] = geoCentroid(outline);
  const projection = geoAzimuthalEqualArea().rotate([-longitude, -latitude]);
  const path = geoPath(projection).digits(0);
  const [[, top], [, bottom]] = geoPath(projection.fitWidth(width - 2 * margin, outline)).bounds(outline);
  const height = Math.min(maxHeight, Math.round(bottom - top) + 2 * margin);
  const corner = (x: number, y: number): [number, number] => [x * detail, y * detail];
  projection.fitExtent([corner(margin, margin), corner(width - margin, height - margin)], outline);
  return {
    width,
    height,
    detail,
    land: [{name, path: compact(path(outline)!)}],
    project(point) {
      const [x, y] = projection(point)!.map((each) => each / detail) as [number, number];
      return x >= 0 && x <= width && y >= 0 && y <= height ? [x, y] : null;
    }
  };
}
