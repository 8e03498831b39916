export { pinpoint } from "./pinpoint.js";
export { toProblems } from "./to-problems.js";
