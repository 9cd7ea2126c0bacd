/** Functions that a page can call without importing them, and that take no page context. */
export {counted, formatDate} from "../../core/format.js";
export {choice, numberInput, skillPicker} from "./controls/controls.js";
export {anyOf, isPlace} from "./controls/fragments.js";
export {postingsControls, postingsOrder, postingsSearch} from "./pages/postings-table.js";
export {printButton} from "./pages/report.js";
export {wording} from "./pages/wording.js";
