// The public library: all that a page has, and what reads or writes files. Whatever is exported here is promised for good.
import "./node-api/node-sources.js";

export * from "./browser.js";
export {buildReport, type Report} from "./node-api/build-report.js";
export {exportResults} from "./node-api/export-results.js";
export {loadData} from "./node-api/load-data.js";
export {plotAll, plotModelFit} from "./node-api/plot.js";
