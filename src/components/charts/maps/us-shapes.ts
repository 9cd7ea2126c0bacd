import {geoAlbersUsa, geoPath} from "d3-geo";
import atlas from "us-atlas/states-albers-10m.json" with {type: "json"};
import {states} from "../../../../core/states.js";
import {compact, featuresOf, type Basemap} from "./basemap.js";

/** The size and projection of the pre-projected `us-atlas` shapes. */
export const mapSize = {width: 975, height: 610};
const project = geoAlbersUsa().scale(1300).translate([487.5, 305]);

const path = geoPath().digits(0);

export const stateShapes = featuresOf(atlas, "states").flatMap((shape) => {
  const state = states.find(({fips}) => fips === shape.id);
  return state ? [{code: state.code, path: compact(path(shape)!), centre: path.centroid(shape)}] : [];
});

const land = stateShapes.map(({code, path}) => ({name: code, path}));
export const unitedStates: Basemap = {...mapSize, detail: 1, land, project};
