export {scatterPlot} from "./scatter-plot.js";
export {columnChart, lineChart} from "./series.js";
