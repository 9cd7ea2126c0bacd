/**
 * Disables the worker's network APIs; the page sends it all that it needs. DuckDB's `enable_external_access` is not
 * enough, because `attach` opens a URL before checking that setting.
 */
function refuse(): never {
  throw new Error("Permission Error: the engine has no network.");
}

Object.assign(self, {fetch: refuse, XMLHttpRequest: refuse, importScripts: refuse, WebSocket: refuse});
