import * as components from "./index.js";
import type {PageContext} from "./context/page-context.js";
import * as plainFunctions from "./plain-functions.js";

export type Library = Record<string, (...values: never[]) => unknown>;

/** The functions that one page calls, with its context already given. */
export function libraryFor(page: PageContext): Library {
  const bound = Object.entries(components).map(([name, component]) => [
    name,
    (...values: never[]) => (component as (page: PageContext, ...values: never[]) => unknown)(page, ...values)
  ]);
  return {...plainFunctions, format: page.format, ...Object.fromEntries(bound)};
}
