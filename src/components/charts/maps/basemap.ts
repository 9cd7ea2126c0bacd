/** The land under a map's marks. */
export interface Basemap {
  width: number;
  height: number;
  /** Paths in units of `1 / detail` pixels. */
  land: {name: string; path: string}[];
  detail: number;
  /** From longitude and latitude to pixels; null for what is off the map. */
  project(point: [number, number]): [number, number] | null;
}

/** A path of whole numbers, each as a step from the last, and no step of nothing: a quarter of the bytes, and the same picture. */
export function compact(outline: string): string {
  let [lastX, lastY] = [0, 0];
  return outline.replace(/([ML])(-?\d+),(-?\d+)/g, (point, command: string, x: string, y: string) => {
    const [dx, dy] = [Number(x) - lastX, Number(y) - lastY];
    [lastX, lastY] = [Number(x), Number(y)];
    return command === "M" ? point : dx || dy ? `l${dx},${dy}` : "";
  });
}
