import {geoAlbersUsa, geoPath} from "d3-geo";
import {feature} from "topojson-client";
import atlas from "us-atlas/states-albers-10m.json" with {type: "json"};
import {states} from "../../../../core/states.js";
import {compact, type Basemap} from "./basemap.js";

type Topology = Parameters<typeof feature>[0];
type Collection = Extract<Parameters<typeof feature>[1], {type: "GeometryCollection"}>;

export interface StateShape {
  code: string;
  path: string;
  centre: [number, number];
}

/** The frame and the projection that `us-atlas` drew its shapes in. */
export const mapSize = {width: 975, height: 610};
const project = geoAlbersUsa().scale(1300).translate([487.5, 305]);

const path = geoPath().digits(0);

export const stateShapes: StateShape[] = feature(
  atlas as unknown as Topology,
  atlas.objects.states as unknown as Collection
).features.flatMap((shape) => {
  const state = states.find(({fips}) => fips === shape.id);
  return state ? [{code: state.code, path: compact(path(shape)!), centre: path.centroid(shape)}] : [];
});

export const unitedStates: Basemap = {
  ...mapSize,
  detail: 1,
  land: stateShapes.map(({code, path}) => ({name: code, path})),
  project
};
