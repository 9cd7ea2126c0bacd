import {geoAlbersUsa, geoPath} from "d3-geo";
import {feature} from "topojson-client";
import atlas from "us-atlas/states-albers-10m.json" with {type: "json"};
import {states} from "../../../core/states.js";

type Topology = Parameters<typeof feature>[0];
type Collection = Extract<Parameters<typeof feature>[1], {type: "GeometryCollection"}>;

export interface StateShape {
  code: string;
  path: string;
  centre: [number, number];
}

/** The frame and the projection that `us-atlas` drew its shapes in. */
export const mapSize = {width: 975, height: 610};
export const project = geoAlbersUsa().scale(1300).translate([487.5, 305]);

const path = geoPath().digits(0);

/** Whole pixels, each as a step from the last, and no step of nothing: a quarter of the bytes, and the same picture. */
function compact(outline: string): string {
  let [lastX, lastY] = [0, 0];
  return outline.replace(/([ML])(-?\d+),(-?\d+)/g, (point, command: string, x: string, y: string) => {
    const [dx, dy] = [Number(x) - lastX, Number(y) - lastY];
    [lastX, lastY] = [Number(x), Number(y)];
    return command === "M" ? point : dx || dy ? `l${dx},${dy}` : "";
  });
}

export const stateShapes: StateShape[] = feature(
  atlas as unknown as Topology,
  atlas.objects.states as unknown as Collection
).features.flatMap((shape) => {
  const state = states.find(({fips}) => fips === shape.id);
  return state ? [{code: state.code, path: compact(path(shape)!), centre: path.centroid(shape)}] : [];
});
