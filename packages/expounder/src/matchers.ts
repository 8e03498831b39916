export { type ConformMatchers, toConform, toConformAsync } from "../../vitest/src/matchers.js";
