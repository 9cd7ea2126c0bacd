/**
 * Takes away the worker's every way to the network. DuckDB's own setting against outside access is not enough: `attach`
 * opens a URL before it checks. The page hands the worker all that it needs.
 */
function refuse(): never {
  throw new Error("Permission Error: the engine has no network.");
}

Object.assign(self, {fetch: refuse, XMLHttpRequest: refuse, importScripts: refuse, WebSocket: refuse});
