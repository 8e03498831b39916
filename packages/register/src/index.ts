export { asMessage, framesOf, replaceMessage } from "@expounder/runtime";
export { installZod } from "./install-zod.js";
export { linkedErrors, readThrown, type Thrown } from "./read-thrown.js";
export { ISSUE_FIELDS } from "./recognise.js";
export { reportUncaught } from "./uncaught.js";
export { watchZod } from "./watch-zod.js";
