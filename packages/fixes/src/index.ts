export { applyEdits } from "./apply-edits.js";
export { findFixes } from "./find-fixes.js";
export { prove, type Repaired } from "./prove.js";
