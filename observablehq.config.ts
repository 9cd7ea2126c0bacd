/**
 * Observable Framework's configuration. `job-atlas build` runs Framework with it on a working copy of `src/`,
 * then adds the masthead, the filter bar and the figures that it computed.
 */
import {markCells} from "./generator/framework/mark-cells.js";

export default {
  root: "src",
  markdownIt: markCells,
  typographer: true,
  // The default is a font from another host.
  globalStylesheets: [],
  interpreters: {
    ".js": [process.execPath, "--no-warnings=ExperimentalWarning"],
    ".ts": [process.execPath, "--import", import.meta.resolve("tsx")]
  },
  // The site has a frame of its own, which the profile pages share.
  style: null,
  sidebar: false,
  toc: false,
  pager: false,
  head: null,
  header: null,
  footer: null
};
