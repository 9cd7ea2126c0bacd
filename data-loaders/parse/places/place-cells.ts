import type {PlaceInput} from "./resolve-place.js";
import {parseDegrees} from "../number.js";
import {isRecord, valueIn} from "../record.js";
import {cleanText} from "../text.js";

export type PlaceCells = Record<keyof PlaceInput, string | null>;

/** Tidies a posting's place cells. A location may be a record, such as Lightcast's `{"lat": 33.2, "lon": -92.7}`. */
export function parsePlaceCells(cells: PlaceCells): PlaceInput {
  const record = isRecord(cells.location ?? "") ? cells.location! : null;
  const read = (cell: string | null, keys: string): string | null => {
    const text = cell ?? (record && valueIn(record, keys));
    return text && cleanText(text);
  };
  const degrees = (text: string | null, limit: number): number | null => (text ? parseDegrees(text, limit) : null);
  return {
    location: read(record ? null : cells.location, "(?:display|formatted)\\w*"),
    city: read(cells.city, "\\w*(?:city|locality)"),
    state: read(cells.state, "\\w*(?:state|region)"),
    country: read(cells.country, "\\w*country(?:_?code)?"),
    latitude: degrees(read(cells.latitude, "lat(?:itude)?"), 90),
    longitude: degrees(read(cells.longitude, "lon|lng|longitude"), 180)
  };
}
