import { expect, test } from "vitest";
import { detectTheme } from "./terminal.js";

test.each([
  [true, {}, "figwheel"],
  [false, {}, "none"],
  [true, { NO_COLOR: "1" }, "none"],
  [true, { NO_COLOR: "" }, "figwheel"],
  [true, { TERM: "dumb" }, "none"],
  [false, { FORCE_COLOR: "1" }, "figwheel"],
  [false, { FORCE_COLOR: "1", NO_COLOR: "1" }, "figwheel"],
  [true, { FORCE_COLOR: "0" }, "none"],
  [true, { COLORFGBG: "0;15" }, "light"],
])("a terminal: %s, with %j, gets the theme %s", (isTTY, env, theme) => {
  expect(detectTheme({ isTTY }, env)).toBe(theme);
});
