import globals from "globals";

/** Globals that behave the same in Node and in a browser, so cells that use them can be prerendered. */
export const portableGlobals = new Set(
  `Array ArrayBuffer BigInt Boolean DataView Date Error Float32Array Float64Array Infinity Int8Array Int16Array Int32Array
  Intl JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set String Symbol SyntaxError
  TextDecoder TextEncoder TypeError URIError URL Uint8Array Uint8ClampedArray Uint16Array Uint32Array WeakMap WeakSet atob
  btoa console decodeURI decodeURIComponent encodeURI encodeURIComponent escape isFinite isNaN parseFloat parseInt
  this undefined unescape`.split(/\s+/)
);

/** Names that pages may use without defining: Framework's offline built-ins, and unambiguous browser globals. */
export const builtInNames = [
  ...["display", "view", "visibility", "invalidation", "now", "width", "dark", "resize"],
  ...["FileAttachment", "Generators", "Mutable", "Inputs", "htl", "html", "svg"],
  ...["location", "history", "matchMedia", "getComputedStyle", "addEventListener", "innerWidth", "innerHeight"],
  ...["globalThis", "structuredClone", "queueMicrotask", "localStorage", "sessionStorage", "removeEventListener"]
];

/**
 * Uses a fixed list, so that the Node version does not matter. Lower-case globals are excluded, so that an undefined
 * `name`, `top` or `status` is reported instead of resolving to a property of `window`.
 */
export function isBrowserClass(name: string): boolean {
  return /^[A-Z]/.test(name) && (Object.hasOwn(globals.browser, name) || Object.hasOwn(globals.builtin, name));
}

/** Framework's implicit imports and their packages. Job Atlas installs the first three. */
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
