import globals from "globals";

/** The globals that do the same here as in a browser. Timers, `navigator` and `fetch` are not among them. */
export const portableGlobals = new Set(
  `Array ArrayBuffer BigInt Boolean DataView Date Error Float32Array Float64Array Infinity Int8Array Int16Array Int32Array
  Intl JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set String Symbol SyntaxError
  TextDecoder TextEncoder TypeError URIError URL Uint8Array Uint8ClampedArray Uint16Array Uint32Array WeakMap WeakSet atob
  btoa console decodeURI decodeURIComponent encodeURI encodeURIComponent escape isFinite isNaN parseFloat parseInt
  this undefined unescape`.split(/\s+/)
);

/** Framework's own names that work with no network, and those of the browser's that no variable would be given. */
export const builtInNames = [
  ...["display", "view", "visibility", "invalidation", "now", "width", "dark", "resize"],
  ...["FileAttachment", "Generators", "Mutable", "Inputs", "htl", "html", "svg"],
  ...["location", "history", "matchMedia", "getComputedStyle", "addEventListener", "innerWidth", "innerHeight"],
  ...["globalThis", "structuredClone", "queueMicrotask", "localStorage", "sessionStorage", "removeEventListener"]
];

/** By a list, not by what this Node happens to have. A mistyped `name`, `top` or `status` must not pass for the window's. */
export function isBrowserClass(name: string): boolean {
  return /^[A-Z]/.test(name) && (Object.hasOwn(globals.browser, name) || Object.hasOwn(globals.builtin, name));
}

/** The libraries that Framework gives a page with no import, and the package of each. Job Atlas installs the first three. */
export const libraryPackages = new Map([
  ["Plot", "@observablehq/plot"],
  ["d3", "d3"],
  ["topojson", "topojson-client"],
  ["tex", "katex"],
  ["mermaid", "mermaid"],
  ["dot", "@viz-js/viz"],
  ["_", "lodash"],
  ["aq", "arquero"],
  ["echarts", "echarts"]
]);
