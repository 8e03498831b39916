export { consoleSink, installFormatter, logReport, logUncaught, renderHtml } from "@expounder/browser";
