export { consoleSink, logReport, logUncaught } from "./console.js";
export { installFormatter } from "./devtools.js";
export { renderHtml } from "./html.js";
