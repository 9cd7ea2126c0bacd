import {feature} from "topojson-client";

type Topology = Parameters<typeof feature>[0];
type Collection = Extract<Parameters<typeof feature>[1], {type: "GeometryCollection"}>;

/** The land outlines under a map's marks, with their projection. */
export interface Basemap {
  width: number;
  height: number;
  /** Paths in units of `1 / detail` pixels. */
  land: {name: string; path: string}[];
  detail: number;
  /** From longitude and latitude to pixels; null for what is off the map. */
  project(point: [number, number]): [number, number] | null;
}

/** Shortens an integer SVG path to about a quarter, by using relative coordinates and dropping zero-length segments. */
export function compact(outline: string): string {
  let [lastX, lastY] = [0, 0];
  return outline.replace(/([ML])(-?\d+),(-?\d+)/g, (point, command: string, x: string, y: string) => {
    const [dx, dy] = [Number(x) - lastX, Number(y) - lastY];
    [lastX, lastY] = [Number(x), Number(y)];
    return command === "M" ? point : dx || dy ? `l${dx},${dy}` : "";
  });
}

/** The GeoJSON features of one layer of a TopoJSON atlas. */
export function featuresOf(atlas: unknown, layer: string): GeoJSON.Feature[] {
  const topology = atlas as Topology;
  return feature(topology, topology.objects[layer] as Collection).features;
}
