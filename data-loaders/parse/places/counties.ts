import {group} from "d3-array";
import {geoBounds} from "d3-geo";
import {feature} from "topojson-client";
import {states} from "../../../core/states.js";
import {readPackageFile} from "../reference.js";
import {citiesNamed} from "./gazetteer.js";
import {inCity, type Located} from "./located.js";
import {nameKey} from "./name-key.js";

interface County {
  state: string;
  bounds: [southWest: [number, number], northEast: [number, number]];
}

type Outline = Parameters<typeof feature>[1] & {id: string; properties: {name: string}};

/** Padding for a county's bounding box, in degrees, as a town may straddle the county line. */
const margin = 0.1;

export const countySuffix = / (?:county|parish)$/i;

let findCounties: ((key: string) => County[]) | undefined;

function readCounties(): (key: string) => County[] {
  const atlas = JSON.parse(readPackageFile("us-atlas/counties-10m.json").toString());
  const outlines = group(atlas.objects.counties.geometries as Outline[], ({properties}) => nameKey(properties.name));
  const known = new Map<string, County[]>();
  const toCounty = (outline: Outline): County[] => {
    const state = states.find(({fips}) => outline.id.startsWith(fips));
    return state ? [{state: state.code, bounds: geoBounds(feature(atlas, outline))}] : [];
  };
  return (key) => known.get(key) ?? known.set(key, (outlines.get(key) ?? []).flatMap(toCounty)).get(key)!;
}

/** "Salem, Marion County": the Salem that lies in a US county of that name. Null where there is no such county. */
export function locateInCounty(names: string[], county: string): Located | null {
  const counties = (findCounties ??= readCounties())(nameKey(county.replace(countySuffix, "")));
  if (counties.length === 0) return null;
  const city = names
    .flatMap((name) => citiesNamed(name, "US"))
    .find(({state, latitude, longitude}) =>
      counties.some(
        ({state: home, bounds: [[west, south], [east, north]]}) =>
          state === home && Math.max(west - longitude, longitude - east, south - latitude, latitude - north) <= margin
      )
    );
  if (city) return inCity(city);
  const state = counties.every((each) => each.state === counties[0]!.state) ? counties[0]!.state : null;
  return {name: names[0] ?? null, city: null, state, country: "US", guessed: true, detail: county};
}
