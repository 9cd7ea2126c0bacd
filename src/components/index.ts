/**
 * Every component that a page can call without importing it. Each takes the page's context first, and must run at build
 * time too, so none may touch the DOM.
 */
export * from "./charts/index.js";
export * from "./charts/maps/index.js";
export * from "./pages/market/index.js";
export * from "./pages/models/index.js";
export * from "./pages/index.js";
export * from "./charts/plotly/index.js";
export * from "./findings/index.js";
export {groupPicker} from "./controls/controls.js";
export {groupName, matches} from "./controls/fragments.js";
export {schemaTable, sqlConsole} from "./pages/console.js";
export * from "./pages/geography/index.js";
export {postingsTable} from "./pages/postings-table.js";
export * from "./pages/quality.js";
